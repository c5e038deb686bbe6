using System.Runtime.InteropServices;
using Edge.Formats;
using Edge.Physics;

namespace Edge.Simulation.Tests;

public sealed class ScenarioTests
{
    private static readonly Dictionary<string, Func<Scenario>> Impossible = new()
    {
        ["LatitudeDeg is 91"] = () => new() { LatitudeDeg = 91 },
        ["Humidity is NaN"] = () => new() { Humidity = double.NaN },
        ["SampleRateHz is 0"] = () => new() { SampleRateHz = 0 },
        ["ReceiverAltitudeM is 720,"] = () => new() { ReceiverAltitudeM = 720 },
        ["BottomHeightM is 130000"] = () => new() { BottomHeightM = 130e3 },
        ["StartUtc is 1,"] = () => new() { StartUtc = DateTime.MinValue },
        ["Signals.SecondHz is 2000000000"] = () => new() { Signals = SignalPair.GpsL1L2 with { SecondHz = 2e9 } },
        ["channel is 7"] = () => new() { Signals = SignalPair.Glonass(7) },
        ["ObliquityDeg 80"] = () => new() { ObliquityDeg = 80, TransmitterObliquityDeg = 180 },
        ["time 999 s"] = () => new() { Slips = [new(Carrier.First, Moment.AtTime(999), 1)] },
        ["DurationS is -1"] = () => new() { Gaps = [new(Moment.AtTime(5), -1)] },
        ["Gaps leave no sample"] = () => new() { Gaps = [new(Moment.AtTime(0), 600)] },
        ["LayerStrength is 4"] = () => new() { LayerStrength = 4 },
        ["EdgeM is 10,"] = () => new() { Layers = [new(0, 1500, 1, EdgeM: 10)] },
        ["TopM is 1000,"] = () => new() { Layers = [new(2000, 1000, 1)] },
        ["CoolingK is NaN"] = () => new() { Tropopause = new(12e3, double.NaN) },
        ["ducts are not simulated"] = () => Scenarios.Named("moist") with { LayerStrength = 0, Layers = [new(1500, 4000, -3)] },
        ["Propagation must be Waves"] = () => Scenarios.Named("moist") with { Propagation = PropagationKind.Rays },
        ["needs Raw.Reference"] = () => new() { Raw = new() { Reference = false, GroundStation = true } },
        ["OffsetS is 1,"] = () => new() { Raw = new() { Oscillator = Oscillator.Crystal with { OffsetS = 1 } } },
        ["ModelErrorHz is 40"] = () => new() { OpenLoop = new(ModelErrorHz: 40) },
        ["with OpenLoop, SampleRateHz is 20"] = () => new() { OpenLoop = new(), SampleRateHz = 20 },
        ["no scenario 'sunny'"] = () => Scenarios.Named("sunny"),
    };

    public static TheoryData<string> Presets => [.. Scenarios.Names];

    public static TheoryData<string> Causes => [.. Impossible.Keys];

    [Theory]
    [MemberData(nameof(Presets))]
    public void EveryPresetReachesFromSpaceToTheShadow(string name) => AssertWhole(Simulator.Run(Scenarios.Named(name)));

    [Fact]
    public void MixedCasesAreWholeAndVaried()
    {
        SimulatedOccultation[] runs = [.. Enumerable.Range(0, 60).Select(seed => Simulator.Run(Scenarios.Mixed(seed)))];

        Assert.All(runs, AssertWhole);
        Assert.All(runs, run => Assert.InRange(run.Recording.TimesS[^1], 60, 300));
        Assert.Equal("CEGR", string.Concat(runs.Select(run => run.Recording.Transmitter.System).Distinct().Order()));
        Assert.InRange(runs.Count(run => run.Scenario.Rising), 18, 42);
        Assert.InRange(runs.Count(run => Math.Abs(run.Place.LatitudeDeg) < 30), 18, 42);
    }

    [Fact]
    public void MoistCasesAreWholeAndMostHaveMultipath()
    {
        SimulatedOccultation[] runs = [.. Enumerable.Range(0, 5).Select(seed => Simulator.Run(Scenarios.Moist(seed)))];

        Assert.All(runs, AssertWhole);
        Assert.InRange(runs.Count(run => run.MultipathTopImpactM is not null), 4, 5);
    }

    [Fact]
    public void TheSlowPresetLastsNearlyFiveMinutes() =>
        Assert.InRange(Simulator.Run(Scenarios.Named("slow")).Recording.TimesS[^1], 280, 300);

    [Theory]
    [InlineData(400e3, 72, 320)]
    [InlineData(850e3, 73, 320)]
    public void EventsCanOutlastFiveMinutesFromAnyAltitude(double altitudeM, double obliquityDeg, double leastS)
    {
        SimulatedOccultation run = Simulator.Run(
            new Scenario { ReceiverAltitudeM = altitudeM, ObliquityDeg = obliquityDeg, TransmitterObliquityDeg = 90 });

        AssertWhole(run);
        Assert.InRange(run.Recording.TimesS[^1], leastS, 500);
    }

    [Fact]
    public void TheSameSeedGivesTheSameBytes()
    {
        static byte[] Bytes(int seed)
        {
            SimulatedOccultation run = Simulator.Run(Scenarios.Mixed(seed));
            double[] values =
            [
                run.Recording.StartGpsS, .. run.Recording.TimesS, .. run.Recording.First.ExcessPhaseM, .. run.Recording.First.SnrVv,
                .. run.Recording.Second.ExcessPhaseM, .. run.Recording.Second.SnrVv, .. run.Truth.DryTemperaturesK(),
            ];
            return [.. MemoryMarshal.AsBytes(values.AsSpan()), .. MemoryMarshal.AsBytes(run.Recording.Orbit.AsSpan())];
        }

        Assert.Equal(Bytes(7), Bytes(7));
        Assert.NotEqual(Bytes(7), Bytes(8));
    }

    [Theory]
    [MemberData(nameof(Causes))]
    public void AnImpossibleValueIsNamed(string cause) =>
        Assert.Contains(cause, Assert.Throws<InputException>(() => Simulator.Run(Impossible[cause]())).Message);

    private static void AssertWhole(SimulatedOccultation run)
    {
        double[] heightM = [.. run.Scenario.Rising ? run.Clean.First.ImpactHeightM.Reverse() : run.Clean.First.ImpactHeightM];
        double shadow = run.Scenario.Propagation == PropagationKind.Waves ? 1e-2 : 1e-3;

        Assert.True(heightM.Zip(heightM.Skip(1)).All(pair => pair.Second < pair.First));
        Assert.Equal(125e3, heightM[0], 3e3);
        Assert.InRange(run.Clean.First.Amplitude.Count(amplitude => amplitude < shadow) / run.Scenario.SampleRateHz, 10, 200);
        Assert.True(run.Recording.First.ExcessPhaseM.All(double.IsFinite));
        Assert.True(run.Truth.DryTemperaturesK().All(kelvin => kelvin is > 130 and < 310));
    }
}
