using Edge.Link.Control;
using Edge.Link.Framing;
using Edge.Physics.Profiles;
using Edge.Retrieval;

namespace Edge.Payload.Tests;

/// <summary>The commands of the store and of the built-in test are with those.</summary>
public class CommandTests
{
    private readonly Bench _bench = new(new() { LargestMode = RetrievalMode.Wave });

    [Fact]
    public void APingComesBackEvenInTheMiddleOfAnOccultation()
    {
        CommandPacket answer = _bench.Receive(Flight.Frames("setting").Take(100)).Command(Opcode.Ping, 5, -77);

        Assert.Equal((CommandStatus.Done, -77), (answer.Status, answer.Value));
        Assert.Equal([Traffic.Alone(Flight.Frames("setting"))], _bench.Receive(Flight.Frames("setting").Skip(100)).Profiles());
    }

    [Fact]
    public void WhatCannotBeDoneIsAnsweredAndCounted()
    {
        CommandPacket cut = new();

        Assert.True(cut.ReadAnswer(Wire.BodyOf(_bench.Receive(Wire.Seal(Apid.Command, [0x12, 0x34, 2])).Sent[^1])));

        Assert.Equal((0x1234, CommandStatus.Malformed), (cut.Tag, cut.Status));
        Assert.Equal(CommandStatus.UnknownCommand, _bench.Command((Opcode)200).Status);
        Assert.Equal(CommandStatus.UnknownParameter, _bench.Command(Opcode.GetParameter, ParameterLimits.Count).Status);
        Assert.Equal(CommandStatus.UnknownParameter, _bench.Command(Opcode.SetParameter, 0xFFFF).Status);
        Assert.Equal(CommandStatus.NoStore, _bench.Command(Opcode.Resend).Status);
        Assert.Equal(CommandStatus.NoStore, _bench.Command(Opcode.Acknowledge).Status);
        Assert.Equal((6, 1), (_bench.Status()[Housekeeping.CommandsRefused], _bench.Status()[Housekeeping.CommandsDone]));
    }

    [Fact]
    public void ACommandBehindADamagedLengthIsAnsweredOnAQuietLink()
    {
        byte[] damaged = Wire.Command(Opcode.Ping);
        damaged[8] ^= 2;

        _bench.Receive([.. damaged, .. Wire.Command(Opcode.Ping)]).Wait(3);
        Assert.Empty(_bench.Sent);
        _bench.Wait(1);

        Assert.Equal(Apid.Answer, Wire.ApidOf(Assert.Single(_bench.Sent)));
    }

    [Fact]
    public void EveryParameterTakesTheEndsOfItsRangeAndNothingBeyond()
    {
        Assert.Equal(ParameterLimits.Count, Enum.GetValues<Parameter>().Length);
        foreach (Parameter parameter in Enum.GetValues<Parameter>())
        {
            Assert.Equal(ParameterLimits.Default(parameter), _bench.Get(parameter));
            (int, int)[] ends = [(ParameterLimits.Least(parameter), -1), (ParameterLimits.Most(parameter), 1)];
            foreach ((int end, int outward) in ends)
            {
                _bench.Set(parameter, end);
                CommandPacket refused = _bench.Command(Opcode.SetParameter, (int)parameter, end + outward);
                Assert.Equal((CommandStatus.OutOfRange, end, end), (refused.Status, refused.Value, _bench.Get(parameter)));
                Assert.Equal(CommandStatus.Done, _bench.Command(Opcode.SelfTest).Status);
            }
        }
    }

    [Fact]
    public void ACommandedModeOverridesTheReceiversIfItFits()
    {
        Bench small = new(new() { LargestMode = RetrievalMode.Economy });

        _bench.Set(Parameter.Mode, (int)RetrievalMode.Economy);

        Assert.Equal([Traffic.Alone(Flight.Frames("setting", mode: RetrievalMode.Economy))],
            _bench.Receive(Flight.Frames("setting")).Profiles());
        Assert.Equal(
            CommandStatus.OutOfRange, small.Command(Opcode.SetParameter, (int)Parameter.Mode, (int)RetrievalMode.Geometric).Status);
    }

    [Fact]
    public void TheRetrievalsParametersTakeEffect()
    {
        _bench.Set(Parameter.SelfCalibration, 0);
        _bench.Set(Parameter.LowestSecondCarrierM, 25000);

        SoundingDiagnostics found = Assert.Single(_bench.Receive(Flight.Frames("drift")).Soundings).Diagnostics!;

        Assert.Equal(0, found.DriftMPerS);
        Assert.InRange(found.SecondCarrierFloorM, 25000, 25200);
    }

    [Fact]
    public void ParametersOutlastAResetAfterAnyNumberOfSaves()
    {
        MemoryStorage storage = new(0);
        Traffic.WithStorage(storage).Set(Parameter.DropOldest, 1);

        // The copies' generation wraps at 256.
        for (int value = 5; value <= 600; value++)
        {
            Bench bench = Traffic.WithStorage(storage);
            Assert.Equal((value == 5 ? 30 : value - 1, 1), (bench.Get(Parameter.TimeoutS), bench.Get(Parameter.DropOldest)));
            bench.Set(Parameter.TimeoutS, value);
        }
    }

    [Fact]
    public void AValueThatCannotBeSavedIsNotTaken()
    {
        CommandPacket answer =
            Traffic.WithStorage(new MemoryStorage(0) { FailsToWrite = true }).Command(Opcode.SetParameter, (int)Parameter.TimeoutS, 9);

        Assert.Equal((CommandStatus.StorageFault, 30), (answer.Status, answer.Value));
    }

    [Fact]
    public void AValueSetAfterAFailedReadAtStartIsTheOneThatLasts()
    {
        MemoryStorage storage = new(0);
        Bench first = Traffic.WithStorage(storage);
        Assert.All(Enumerable.Range(10, 4), value => first.Set(Parameter.TimeoutS, value));
        storage.FailsToRead = true;
        Bench blind = Traffic.WithStorage(storage);
        storage.FailsToRead = false;

        blind.Set(Parameter.TimeoutS, 99);

        Assert.Equal(99, Traffic.WithStorage(storage).Get(Parameter.TimeoutS));
    }

    [Fact]
    public void HousekeepingComesAtItsPeriodUntilThatIsZero()
    {
        _bench.Wait(59);
        Assert.Empty(_bench.Sent);
        _bench.Wait(61);
        _bench.Set(Parameter.HousekeepingPeriodS, 0);
        _bench.Wait(200);

        Assert.Equal([0, 1], _bench.SentAs(Apid.Housekeeping).Select(Wire.SequenceCountOf));
    }

    [Fact]
    public void HousekeepingCarriesTheBoardsReadingsAndThePayloadsState()
    {
        Bench bench = new(new() { Channels = 3, Storage = new MemoryStorage(5) });
        BoardReadings readings = bench.Payload.Readings;
        (readings.MemoryBytes, readings.TemperatureMilliC, readings.SupplyMilliV, readings.BytesOverrun) = (70000, -12500, 3300, 4);
        bench.MakeProfiles(2);
        bench.Receive(Flight.Frames("setting").Take(9));
        Array.ForEach([700, 700, 700, -5], bench.Payload.Tick);

        HousekeepingPacket status = bench.Status();

        Assert.Equal(
            [2, 70000, -12500, 3300, BoardReadings.Unknown, 1, 3, 1, 5, 2, 4],
            Enum.GetValues<Housekeeping>().TakeWhile(item => item <= Housekeeping.BytesOverrun).Select(item => status[item]));
    }

    [Fact]
    public void AStartIsReportedWithItsCause()
    {
        _bench.Payload.ReportStart(ResetCause.Watchdog, 0x0800_1234);

        EventPacket sent = Wire.EventIn(Assert.Single(_bench.Sent));
        Assert.Equal((EventCode.Started, 3, 0x0800_1234), (sent.Code, sent.Value, sent.Detail));
    }
}
