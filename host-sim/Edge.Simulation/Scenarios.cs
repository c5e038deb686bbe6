using Edge.Physics;

namespace Edge.Simulation;

/// <summary>Ready-made scenarios: named cases with one difficulty each, and a realistic mixture.</summary>
internal static class Scenarios
{
    private static readonly Scenario MoistTropics =
        new() { Propagation = PropagationKind.Waves, LayerStrength = 1, LatitudeDeg = 8, Humidity = 0.75 };

    private static readonly OrderedDictionary<string, Scenario> Presets = new()
    {
        ["setting"] = new() { Seed = 1 },
        ["rising"] = new() { Seed = 2, Rising = true },
        ["slips"] = new()
        {
            Seed = 3,
            Slips =
            [
                new(Carrier.Second, Moment.AtHeight(45e3), 2),
                new(Carrier.First, Moment.AtHeight(28e3), -2),
                new(Carrier.Second, Moment.AtHeight(22e3), -6),
                new(Carrier.First, Moment.AtHeight(14e3), 1),
            ],
        },
        ["gap"] = new() { Seed = 4, Gaps = [new(Moment.AtHeight(24e3), 0.4)] },
        ["l2-lost-high"] = new() { Seed = 5, SecondLoss = new(30e3) },
        ["l2-noise"] = new() { Seed = 6, SecondLoss = new(18e3, LossKind.Noise) },
        ["l2-runaway"] = new() { Seed = 7, SecondLoss = new(20e3, LossKind.RunAway) },
        ["weak"] = new() { Seed = 8, FirstSnrVv = 300, SecondSnrVv = 80, SecondLoss = new(15e3) },
        ["galileo-100hz"] = new() { Seed = 9, Signals = SignalPair.GalileoE1E5a, SampleRateHz = 100, ReceiverAltitudeM = 520e3 },
        ["glonass"] = new() { Seed = 10, Signals = SignalPair.Glonass(-4), Rising = true },
        ["beidou"] = new() { Seed = 11, Signals = SignalPair.BeiDouB1IB3I, ReceiverAltitudeM = 836e3 },
        ["slow"] = new() { Seed = 12, ObliquityDeg = 70.6, TransmitterObliquityDeg = 90 },
        ["drift"] = new() { Seed = 13, DriftMPerS = 0.005 },
        ["polar"] = new() { Seed = 14, LatitudeDeg = 90 },
        ["date-line"] = new() { Seed = 15, LatitudeDeg = -17, LongitudeDeg = 180, AzimuthDeg = 90 },
        ["tropical"] = new() { Seed = 16, LatitudeDeg = 5, Humidity = 0.9 },
        ["solar-maximum"] = new() { Seed = 17, IonosphereStrength = 3, IonosphereRippleRad = 1e-6 },
        ["ideal"] = new() { Seed = 18, ThermalNoise = false, IonosphereStrength = 0, Humidity = 0, GravityWaveK = 0 },
        ["moist"] = MoistTropics with { Seed = 19 },
        ["moist-rising"] = MoistTropics with { Seed = 20, Rising = true, LatitudeDeg = -20 },
        ["moist-100hz"] = MoistTropics with
        {
            Seed = 21,
            Signals = SignalPair.GalileoE1E5a,
            SampleRateHz = 100,
            ReceiverAltitudeM = 520e3,
            Tropopause = new(16.5e3),
        },
        ["moist-weak"] = MoistTropics with { Seed = 22, FirstSnrVv = 300, SecondSnrVv = 80, SecondLoss = new(15e3) },
        ["raw"] = new() { Seed = 23, Raw = new() },
        ["raw-clock"] = new()
        {
            Seed = 24,
            Raw = new() { Oscillator = Oscillator.UltraStable, ClockSolutionNoiseM = 5e-4, Reference = false },
        },
        ["raw-slips"] = new()
        {
            Seed = 25,
            Rising = true,
            Raw = new()
            {
                ReferenceSlips = [new(Carrier.First, Moment.AtHeight(30e3), 2), new(Carrier.Second, Moment.AtHeight(18e3), -2)],
            },
        },
        ["raw-station"] = new() { Seed = 32, Raw = new() { TransmitterWander = Oscillator.Wandering, GroundStation = true } },
        ["raw-open-loop"] = MoistTropics with { Seed = 27, Raw = new(), OpenLoop = new() },
        ["open-loop"] = MoistTropics with { Seed = 28, BottomHeightM = -200e3, OpenLoop = new() },
        ["open-loop-no-model"] = MoistTropics with { Seed = 29, OpenLoop = new(ModelRecorded: false) },
        ["open-loop-rising"] = MoistTropics with { Seed = 30, Rising = true, OpenLoop = new(ModelErrorHz: -15) },
        ["open-loop-100hz"] = MoistTropics with { Seed = 31, SampleRateHz = 100, ReceiverAltitudeM = 520e3, OpenLoop = new() },
    };

    public static IReadOnlyList<string> Names => Presets.Keys;

    public static Scenario Named(string name) => Presets.TryGetValue(name, out Scenario? scenario)
        ? scenario
        : throw new InputException($"there is no scenario '{name}'; choose from {string.Join(", ", Names)}");

    /// <summary>A case such as a day in orbit brings: any constellation and place, and sometimes a fault or two.</summary>
    public static Scenario Mixed(int seed)
    {
        var draws = new Draws(seed, DrawStream.Mixture);
        double firstSnrVv = draws.Uniform(400, 1400);
        return new Scenario
        {
            Seed = seed,
            Rising = draws.Chance(0.5),
            SampleRateHz = draws.Chance(0.3) ? 100 : 50,
            Signals = draws.OneOf(
                SignalPair.GpsL1L2, SignalPair.GpsL1L2, SignalPair.GpsL1L5, SignalPair.GalileoE1E5a, SignalPair.GalileoE1E5b,
                SignalPair.Glonass(draws.Integer(-7, 6)), SignalPair.BeiDouB1IB3I, SignalPair.BeiDouB1CB2a),
            ReceiverAltitudeM = draws.Uniform(500e3, 850e3),
            ObliquityDeg = draws.Uniform(-55, 55),
            FirstSnrVv = firstSnrVv,
            SecondSnrVv = firstSnrVv * draws.Uniform(0.25, 0.7),
            IonosphereStrength = Math.Exp(draws.Uniform(Math.Log(0.2), Math.Log(2.5))),
            IonosphereRippleRad = draws.Chance(0.3) ? draws.Uniform(0, 1e-6) : 0,
            Humidity = draws.Uniform(0.3, 0.9),
            GravityWaveK = draws.Uniform(0.4, 1.5),
            DriftMPerS = draws.Uniform(-2e-4, 2e-4),
            SecondLoss = draws.Chance(0.7) ? new(draws.Uniform(6e3, 22e3), draws.OneOf(Enum.GetValues<LossKind>())) : null,
            Slips = draws.Chance(0.25) ? [.. Enumerable.Range(0, draws.Integer(1, 3)).Select(_ => DrawSlip(draws))] : [],
            Gaps = draws.Chance(0.15) ? [new(Moment.AtHeight(draws.Uniform(10e3, 70e3)), draws.Uniform(0.05, 0.5))] : [],
        };
    }

    /// <summary>The link of <see cref="Mixed"/> without slips or gaps, as waves through mild to harsh layers.</summary>
    public static Scenario Moist(int seed)
    {
        var draws = new Draws(seed, DrawStream.MoistMixture);
        double latitudeDeg = draws.Uniform(-45, 45);
        double tropopauseM = 17e3 - 12e3 * Math.Pow(Math.Sin(double.DegreesToRadians(latitudeDeg)), 2);
        return Mixed(seed) with
        {
            Propagation = PropagationKind.Waves,
            LatitudeDeg = latitudeDeg,
            Humidity = draws.Uniform(0.55, 0.9),
            LayerStrength = Math.Exp(draws.Uniform(Math.Log(0.25), Math.Log(2.5))),
            Tropopause = draws.Chance(0.3) ? new(tropopauseM, draws.Uniform(1, 6)) : null,
            BottomHeightM = -200e3,
            SecondLoss = draws.Chance(0.7) ? new(draws.Uniform(6e3, 18e3)) : null,
            Slips = [],
            Gaps = [],
        };
    }

    private static Slip DrawSlip(Draws draws) => new(
        draws.OneOf(Carrier.First, Carrier.Second), Moment.AtHeight(draws.Uniform(10e3, 70e3)), draws.OneOf(-4, -2, -1, 1, 2, 4));
}
