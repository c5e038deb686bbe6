using System.Runtime.InteropServices;
using Edge.Link.Control;
using Edge.Link.Framing;
using Edge.Payload.Control;
using Edge.Payload.Health;
using Edge.Physics.Profiles;
using Edge.Retrieval;
using Edge.Retrieval.Bending;

namespace Edge.Payload.Tests;

/// <summary>These run alone, as one of them damages a constant that every payload in the process shares.</summary>
[Collection(nameof(HealthTests))]
[CollectionDefinition(nameof(HealthTests), DisableParallelization = true)]
public class HealthTests
{
    [Theory]
    [InlineData(RetrievalMode.Geometric)]
    [InlineData(RetrievalMode.Economy)]
    [InlineData(RetrievalMode.Wave)]
    public void TheBuiltInTestPassesAtStartAndOnCommand(RetrievalMode mode)
    {
        Bench bench = new(new() { LargestMode = mode });
        Assert.True(bench.Payload.IsHealthy);
        Assert.Empty(bench.Sent);

        CommandPacket answer = bench.Command(Opcode.SelfTest);

        Figures.Note($"{mode}: {answer.Value} ppm");
        Assert.Equal(CommandStatus.Done, answer.Status);
        Assert.InRange(answer.Value, 1, 500);
    }

    [Fact]
    public void TheBuiltInTestNeedsAFreeChannelAndDisturbsNoOther()
    {
        Bench one = new Bench().Receive(Flight.Frames("setting").Take(150));
        Bench two = new Bench(new() { Channels = 2 }).Receive(Flight.Frames("setting").Take(150));

        Assert.Equal(
            (CommandStatus.Busy, CommandStatus.Done), (one.Command(Opcode.SelfTest).Status, two.Command(Opcode.SelfTest).Status));
        Assert.Equal([Traffic.Alone(Flight.Frames("setting"))], two.Receive(Flight.Frames("setting").Skip(150)).Profiles());
    }

    [Fact]
    public void AnErrorOfOnePartInAThousandFailsTheTestAndFlagsProfilesUntilItPasses()
    {
        Bench bench = new();
        OccultationHeader known = bench.Payload.Part<KnownCase>().Part<OccultationHeader>();
        double intervalS = known.SampleIntervalS;

        known.SampleIntervalS *= 1.001;
        CommandPacket failed = bench.Command(Opcode.SelfTest);
        bench.MakeProfiles(1);
        int healthy = bench.Status()[Housekeeping.Healthy];
        known.SampleIntervalS = intervalS;
        bench.Command(Opcode.SelfTest);
        bench.MakeProfiles(1);

        Assert.Equal((CommandStatus.TestFailed, 0), (failed.Status, healthy));
        Assert.Equal([failed.Value], bench.Events(EventCode.SelfTestFailed));
        Assert.Equal([SoundingQuality.Degraded, SoundingQuality.Good], bench.Soundings.Select(sounding => sounding.Quality));
        Assert.Contains("payload_fault", bench.Soundings[0].FlagNames());
    }

    [Fact]
    public void EveryFlippedBitOfTheCrcTableIsFoundAndMended()
    {
        Bench bench = new();
        bench.Set(Parameter.HousekeepingPeriodS, 0);
        ushort[] table = bench.Payload.Part<Crc16>().Part<ushort[]>();
        ushort[] sound = [.. table];

        for (int bit = 0; bit < 16 * table.Length; bit++)
        {
            table[bit / 16] ^= (ushort)(1 << (bit % 16));
            bench.Wait(1);
            Assert.True(table.AsSpan().SequenceEqual(sound));
        }

        Assert.Equal(Enumerable.Repeat((int)GuardedTable.Crc, 16 * table.Length), bench.Events(EventCode.Upset));
        Assert.All(bench.Sent, frame => Assert.Equal(Wire.Reseal([.. frame]), frame));
    }

    [Fact]
    public void AnUpsetInTheCrcTableIsFoundWithoutTicksAndSparesTheOccultation()
    {
        Bench bench = new Bench().Receive(Flight.Frames("setting").Take(100));
        bench.Payload.Part<Crc16>().Part<ushort[]>()[77] ^= 0x100;

        bench.Receive(Flight.Frames("setting").Skip(100));

        Assert.Equal([(int)GuardedTable.Crc], bench.Events(EventCode.Upset));
        Assert.InRange(Assert.Single(bench.Soundings).CoreError(Flight.Preset("setting").Truth).Percent, 0, 0.1);
    }

    [Theory]
    [InlineData(true, 77)]
    [InlineData(false, 30)]
    public void EveryFlippedBitOfAParameterIsMendedFromStorageOrElseToItsDefault(bool stored, int expectedS)
    {
        Bench bench = new(new() { Storage = stored ? new MemoryStorage(0) : null });
        int[] values = bench.Payload.Part<Parameters>().Part<int[]>();
        bench.Set(Parameter.TimeoutS, 77);
        int[] sound = [.. values];
        sound[(int)Parameter.TimeoutS] = expectedS;

        for (int bit = 0; bit < 32 * values.Length; bit++)
        {
            values[bit / 32] ^= 1 << (bit % 32);
            Assert.Equal(expectedS, bench.Get(Parameter.TimeoutS));
            Assert.Equal(sound, values);
        }

        Assert.Equal(Enumerable.Repeat((int)GuardedTable.Parameters, 32 * values.Length), bench.Events(EventCode.Upset));
        Assert.Equal(32 * values.Length, bench.Status()[Housekeeping.Upsets]);
    }

    [Fact]
    public void ADamagedClimatologyIsReportedOnceAndFlagsEveryProfile()
    {
        Bench bench = new();
        ref char digit = ref MemoryMarshal.GetReference(ClimatologyTable.Coefficients.AsSpan(701));

        digit ^= (char)1;
        try
        {
            bench.MakeProfiles(2);
            Assert.Equal(CommandStatus.TestFailed, bench.Command(Opcode.SelfTest).Status);
        }
        finally
        {
            digit ^= (char)1;
        }

        Assert.Equal([(int)GuardedTable.Climatology], bench.Events(EventCode.Upset));
        Assert.Equal([true, true], bench.Soundings.Select(sounding => sounding.FlagNames().Contains("payload_fault")));
    }
}
