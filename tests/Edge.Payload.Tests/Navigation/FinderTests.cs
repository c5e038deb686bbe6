using Edge.Link.Control;
using Edge.Link.Framing;
using Edge.Navigation.Orbits;
using Edge.Physics;
using Edge.Physics.Profiles;
using Edge.Simulation;
using Edge.Simulation.Passes;
using Edge.Simulation.Passes.Logs;

namespace Edge.Payload.Tests.Navigation;

/// <summary>
/// From a maker's bytes to profiles, against the simulator's truth. Each trap falls in the middle of an occultation.
/// </summary>
public sealed class FinderTests
{
    /// <summary>With no broadcast errors, what is left is the finder's own and the orbit filter's.</summary>
    private static readonly PassScenario Exact = FlownPass.Quick with { BroadcastError = 0, Rising = false };
    private static readonly Lazy<FlownPass> Plain = new(() => new FlownPass(Exact));

    private static readonly Dictionary<string, (LogFormat Format, Func<PassScenario, PassScenario> Lay)> Harmless = new()
    {
        ["Septentrio's clock step"] = (LogFormat.Septentrio, pass => pass with { ClockStepAtS = MiddleS }),
        ["u-blox's step of the stamps"] = (LogFormat.Ublox, pass => pass with { ClockStepAtS = MiddleS }),
        ["the week's end"] = (LogFormat.NovAtel, pass => pass with { WeekEndsAtS = MiddleS }),
        ["a week's number that rolls over"] = (LogFormat.Ublox, pass => pass with { TimeJump = new(new(900, 900), -1024 * 604800) }),
        ["a week too many"] = (LogFormat.NovAtel, pass => pass with { TimeJump = new(Spell.Between(900, MiddleS), 604800) }),
        ["a new ephemeris"] = (LogFormat.NovAtel, pass => pass with { NewEphemerisAtS = MiddleS }),
        ["50 Hz falls to 20"] = (LogFormat.NovAtel, pass => pass with { RateChange = new(MiddleS, 20) }),
        ["50 Hz falls to 10"] = (LogFormat.NovAtel, pass => pass with { RateChange = new(MiddleS, 10) }),
        ["20 Hz rises to 50"] = (LogFormat.NovAtel, pass => pass with { RateHz = 20, RateChange = new(MiddleS, 50) }),
        ["10 Hz"] = (LogFormat.Ublox, pass => pass with { RateHz = 10 }),
        ["100 Hz"] = (LogFormat.Septentrio, pass => pass with { RateHz = 100 }),
        ["a short gap"] = (LogFormat.NovAtel, pass => pass with { Gaps = [new(MiddleS, 0.1)] }),
        ["slips everywhere"] = (LogFormat.NovAtel, pass => pass with { SlipsPerHour = 60 }),
        ["a slip of the occulted satellite"] = (LogFormat.NovAtel, pass => pass with { Slips = [new(First.Transmitter, MiddleS, 7)] }),
        ["L5 and E5a"] = (LogFormat.Septentrio, pass => pass with { Gps = SignalPair.GpsL1L5, Galileo = SignalPair.GalileoE1E5a }),
        ["text and GLONASS"] = (LogFormat.NovAtel, pass => pass with { TextBetweenMessages = true, OtherSystems = true }),
    };

    private static readonly Dictionary<string, (EventCode Told, Func<PassScenario, PassScenario> Lay)> Obstacles = new()
    {
        ["too low a rate"] = (EventCode.RateTooLow, pass => pass with { RateHz = 5 }),
        ["a rate that collapses"] = (EventCode.RateTooLow, pass => pass with { RateChange = new(MiddleS - 10, 1) }),
        ["no ephemeris"] =
            (EventCode.NoEphemeris, pass => pass with { EphemerisFaults = [new(First.Transmitter, EphemerisFaultKind.Missing)] }),
        ["an unhealthy satellite"] =
            (EventCode.NoEphemeris, pass => pass with { EphemerisFaults = [new(First.Transmitter, EphemerisFaultKind.Unhealthy)] }),
        ["a false ephemeris"] = (EventCode.NoEphemeris, pass =>
            pass with { EphemerisFaults = [new(First.Transmitter, EphemerisFaultKind.False, MiddleS - 200)] }),
        ["no reference"] = (EventCode.NoReference, pass => pass with { NoReferences = new(MiddleS - 55, 100) }),
        ["references that are lost"] = (EventCode.NoReference, pass => pass with { NoReferences = new(MiddleS - 10, 100) }),
        ["a start just before it"] = (EventCode.OrbitNotSettled, pass => pass with { Gaps = [new(0, MiddleS - 35)] }),
        ["a manoeuvre within it"] = (EventCode.OrbitNotSettled, pass => pass with { Manoeuvre = new(MiddleS - 10, 0.1) }),
    };

    public static TheoryData<string> HarmlessNames => [.. Harmless.Keys];

    public static TheoryData<string> ObstacleNames => [.. Obstacles.Keys];

    private static PassOccultation First => Plain.Value.Pass.Occultations[0];

    private static int MiddleS => (int)First.MiddleTimeS;

    [Theory]
    [InlineData("novatel", 2)]
    [InlineData("septentrio", 3)]
    [InlineData("ublox", 4)]
    public void EveryOccultationOfBothSystemsIsFoundSettingOrRising(string maker, int seed)
    {
        FlownPass flown = new(
            FlownPass.Quick with { Seed = seed, ObservingS = 600, MostOccultations = 8 },
                LogFormat.All.Single(format => format.Name == maker));

        Assert.Equal(["E", "G"], flown.Soundings.Select(sounding => $"{sounding.Transmitter.System}").Distinct().Order());
        Assert.Equal([false, true], flown.Soundings.Select(sounding => sounding.Place!.Rising).Distinct().Order());
        Assert.All(flown.Pass.Occultations, truth =>
        {
            Sounding sounding = flown.Of(truth.Transmitter)!;
            Assert.Equal(truth.GrazingUtc, sounding.TimeUtc, TimeSpan.FromSeconds(0.2));
            Assert.Contains("broadcast_orbits", sounding.FlagNames());
            Assert.InRange(flown.Error(sounding).Percent, 0, 1);
            Assert.InRange(flown.Error(sounding).OverSigma, 0, 3);
        });
        Assert.InRange(flown.Soundings.Count(sounding => sounding.Quality == SoundingQuality.Good), 0.75 * flown.Soundings.Count, 8);
    }

    [Theory]
    [MemberData(nameof(HarmlessNames))]
    public void TheProfileDoesNotFeel(string trap)
    {
        FlownPass flown = new(Harmless[trap].Lay(Exact), Harmless[trap].Format);

        Assert.Equal(2, flown.Soundings.Count);
        Assert.All(flown.Soundings, sounding =>
        {
            Figures.Note($"{trap}: {flown.Error(sounding)} {string.Join(' ', sounding.FlagNames())}");
            Assert.Equal(SoundingQuality.Good, sounding.Quality);
            Assert.InRange(flown.Error(sounding).Percent, 0, 0.2);
        });
    }

    [Theory]
    [MemberData(nameof(ObstacleNames))]
    public void TheGroundIsToldAndGetsNoProfileAfter(string obstacle)
    {
        FlownPass flown = new(Obstacles[obstacle].Lay(Exact));
        SatelliteId missed = First.Transmitter;
        EventCode told = Obstacles[obstacle].Told;

        Assert.Null(flown.Of(missed));
        Assert.Contains(256 * missed.System + missed.Number, flown.Bench.Events(told));
        Assert.Equal(
            flown.Bench.Events(told).Length, flown.Bench.Status()[Housekeeping.MissedForRate + (told - EventCode.RateTooLow)]);
    }

    [Theory]
    [InlineData(130, 0.5)]
    [InlineData(80, 0.5)]
    [InlineData(80, 0.02)]
    [InlineData(30, 0.02)]
    [InlineData(10, 0.01)]
    public void AManoeuvreGivesNoWrongProfile(int beforeS, double speedChangeMPerS)
    {
        FlownPass flown = new(Exact with { Manoeuvre = new(MiddleS - beforeS, speedChangeMPerS) });

        Figures.Note(string.Join("; ", flown.Soundings.Select(each => $"{flown.Error(each)} {string.Join(' ', each.FlagNames())}")));
        Assert.InRange(flown.Bench.Status()[Housekeeping.OrbitRestarts], 1, 5);
        Assert.DoesNotContain(flown.Soundings, sounding =>
            sounding.Quality == SoundingQuality.Good && flown.Error(sounding).OverSigma > 3);
    }

    [Fact]
    public void ARisingSatellitesFalseEphemerisIsCaughtByItsCode()
    {
        PassScenario rising = Exact with { Rising = true, MostOccultations = 3, ObservingS = 500 };
        SatelliteId[] liars = [.. new SimulatedPass(rising).Occultations.Select(each => each.Transmitter)];
        FlownPass flown =
            new(rising with { EphemerisFaults = [.. liars.Select(liar => new EphemerisFault(liar, EphemerisFaultKind.False))] });

        // An error across the line of sight leaves the code alone, and shows in the Doppler instead.
        Assert.DoesNotContain(flown.Soundings, sounding => sounding.Quality == SoundingQuality.Good);
        Assert.Equal(3, flown.Bench.Events(EventCode.NoEphemeris).Length + flown.Soundings.Count);
        Assert.NotEmpty(flown.Bench.Events(EventCode.NoEphemeris));
    }

    [Fact]
    public void AFalseReferenceIsLeftOut()
    {
        EphemerisFault[] faults = [.. Plain.Value.Pass.Satellites.Select(satellite => satellite.Id)
            .Where(id => id.Number % 5 == 0 && Plain.Value.Of(id) is null)
            .Select(id => new EphemerisFault(id, EphemerisFaultKind.False, MiddleS - 60))];
        FlownPass flown = new(Exact with { EphemerisFaults = faults });

        Assert.InRange(flown.Error(flown.Of(First.Transmitter)!).Percent, 0, 0.2);
    }

    [Theory]
    [InlineData(0)]
    [InlineData(1)]
    [InlineData(-1)]
    [InlineData(3600)]
    public void AResetOrAJumpInTimeGivesNoWrongProfile(int jumpS)
    {
        FlownPass flown =
            new(jumpS == 0 ? Exact with { Reset = new(MiddleS, 5) } : Exact with { TimeJump = new(new(MiddleS, 20), jumpS) });

        Assert.DoesNotContain(flown.Soundings, sounding =>
            sounding.Quality == SoundingQuality.Good && flown.Error(sounding).Percent > 0.2);
        Assert.True(jumpS is 0 or 1 || flown.Bench.Events(EventCode.TimeJumped).Length > 0);
        Assert.Equal(0, flown.Bench.Status()[Housekeeping.ChannelsBusy]);
    }

    [Theory]
    [InlineData(1, 0, 0)]
    [InlineData(-1, 0, 300)]
    [InlineData(0, 1, 300)]
    [InlineData(0, -1, 0)]
    public void AStepOfAMillisecondInTheStampsOrTheCodesAloneIsNotFelt(int stampMs, int codeMs, int beforeS)
    {
        const double MillisecondM = 299792.458;
        FlownPass flown = Edited(epoch => epoch.TimeS < MiddleS - beforeS ? [epoch] :
        [
            epoch with
            {
                StampMs = epoch.StampMs + stampMs,
                Signals = [.. epoch.Signals.Select(each => each with { PseudorangeM = each.PseudorangeM + codeMs * MillisecondM })],
            },
        ]);

        Assert.Equal([SoundingQuality.Good, SoundingQuality.Good], flown.Soundings.Select(sounding => sounding.Quality));
        Assert.All(flown.Soundings, sounding =>
            Assert.Equal(Plain.Value.Error(Plain.Value.Of(sounding.Transmitter)!).Percent, flown.Error(sounding).Percent, 0.01));
    }

    [Fact]
    public void AnEpochThatComesAgainLaterIsCountedAndPassedOver()
    {
        PassEpoch[] epochs = [.. Plain.Value.Pass.Epochs()];
        int index = 0;
        FlownPass flown = Edited(epoch => ++index % 100 == 0 ? [epoch, epochs[index - 5]] : [epoch]);

        Assert.Equal(Plain.Value.Bench.SentAs(Apid.Profile), flown.Bench.SentAs(Apid.Profile));
        Assert.Equal(epochs.Length / 100, flown.Bench.Status()[Housekeeping.MessagesUnused]);
    }

    [Fact]
    public void TheAntennasOffsetIsTakenOff()
    {
        PassScenario boom = Exact with { AntennaOffsetM = new(3, -2, 1) };
        FlownPass told = new(
            boom, settings: [(Parameter.AntennaUpMm, 3000), (Parameter.AntennaAlongMm, -2000), (Parameter.AntennaAcrossMm, 1000)]);

        Assert.All(told.Soundings, sounding => Assert.InRange(told.Error(sounding).Percent, 0, 0.2));
        Assert.NotEqual(told.Soundings[0].Packet, new FlownPass(boom).Soundings[0].Packet);
    }

    [Fact]
    public void AnySplitGivesTheSameProfilesAndCommandsAreAnsweredOnBothPorts()
    {
        Bench bench = new(FlownPass.Settings);
        Random random = new(1);
        byte[] log = Plain.Value.Log, ping = Wire.Command(Opcode.Ping);
        int pings = 0;
        for (int at = 0, count; at < log.Length; at += count, pings++)
        {
            count = Math.Min(random.Next(1, 3000), log.Length - at);
            bench.Payload.ReceiveCommands(ping, 0, 5);
            bench.Payload.Receive(log, at, count);
            bench.Payload.ReceiveCommands(ping, 5, ping.Length - 5);
        }

        Assert.Equal(CommandStatus.Done, bench.Command(Opcode.Finish).Status);
        Assert.Equal(Plain.Value.Bench.SentAs(Apid.Profile), bench.SentAs(Apid.Profile));
        Assert.Equal(pings + 1, bench.SentAs(Apid.Answer).Count());
    }

    [Fact]
    public void HousekeepingShowsTheReceiverAndTheOrbit()
    {
        HousekeepingPacket status = new Bench(FlownPass.Settings).Receive(Plain.Value.Log).Status();

        Assert.Equal(Plain.Value.Pass.Epochs().Count(), status[Housekeeping.Epochs]);
        Assert.Equal((1, (int)OrbitStatus.Settled), (status[Housekeeping.ReceiverProtocol], status[Housekeeping.OrbitStatus]));
        Assert.Equal((0, 0), (status[Housekeeping.BytesSkipped], status[Housekeeping.MessagesDamaged]));
        Assert.InRange(status[Housekeeping.OrbitVelocitySigmaMicroMPerS], 300, 2000);
        Assert.Equal([(int)OrbitStatus.Settling, (int)OrbitStatus.Settled], Plain.Value.Bench.Events(EventCode.OrbitChanged));
    }

    [Fact]
    public void ALogThatEndsInMidOccultationIsFinishedWhenTheReceiverHasBeenSilent()
    {
        Bench bench = new(FlownPass.Settings);
        byte[] log = Plain.Value.Log;
        for (int at = 0; !bench.Payload.IsTracking; at += 1000)
        {
            bench.Payload.Receive(log, at, 1000);
        }

        bench.Wait(32);
        Assert.False(bench.Payload.IsTracking);
        Assert.Equal(SoundingQuality.Rejected, Assert.Single(bench.Soundings).Quality);
    }

    [Fact]
    public void NothingIsAllocatedAfterStartUp()
    {
        Counter downlink = new();
        byte[] log = Plain.Value.Log;
        new FlightPayload(FlownPass.Settings, downlink).Receive(log, 0, log.Length);
        FlightPayload payload = new(FlownPass.Settings, downlink);

        long before = GC.GetAllocatedBytesForCurrentThread();
        payload.Receive(log, 0, log.Length);
        payload.Flush();
        Assert.Equal(0, GC.GetAllocatedBytesForCurrentThread() - before);
        Assert.InRange(downlink.Profiles, 3, 4);
    }

    private static FlownPass Edited(Func<PassEpoch, PassEpoch[]> edit) => new(Exact, LogFormat.NovAtel with
    {
        Write = (log, pass) =>
            log.Write([.. pass.Epochs().SelectMany(edit).SelectMany(new NovAtelLog().Messages).SelectMany(bytes => bytes)]),
    });

    private sealed class Counter : Downlink
    {
        public int Profiles { get; private set; }

        public override void Send(byte[] frame, int length) => Profiles += Frame.ApidOf(frame) == Apid.Profile ? 1 : 0;
    }
}
