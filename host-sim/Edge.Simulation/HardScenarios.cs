using Edge.Physics;

namespace Edge.Simulation;

/// <summary>Kinds of occultation that mislead a retrieval. Each seed draws another place, atmosphere, link and strength.</summary>
internal static class HardScenarios
{
    private static readonly OrderedDictionary<string, (string Words, Func<Scenario, Draws, Scenario> Harden)> Kinds = new()
    {
        ["closed-loop-20hz"] = ("a weak closed loop at 20 Hz that drifts for some seconds before it lets go", ClosedLoop),
        ["interference"] = ("bursts of noise on both carriers", Interfered),
        ["scintillation"] = ("ionospheric scintillation of amplitude and phase", Scintillating),
        ["ionospheric-waves"] = ("waves in the ionosphere, with the second carrier lost high", IonosphericWaves),
        ["sporadic-e"] = ("a thin, dense layer in the E region", SporadicLayer),
        ["transmitter-clock"] = ("a transmitter's clock that wanders between corrections 30 s apart", WanderingClock),
        ["sudden-warming"] = ("a warm polar stratosphere under a cold mesosphere", SuddenWarming),
        ["cold-vortex"] = ("a cold polar stratosphere under a warm stratopause", ColdVortex),
        ["sharp-layer"] = ("a boundary layer whose top almost ducts", SharpLayer),
        ["duct"] = ("a duct at the top of the boundary layer, by phase screens", Duct),
        ["duct-rising"] = ("a duct, rising", (link, draws) => Duct(link, draws) with { Rising = true }),
        ["turbulence"] = ("moist turbulence, by phase screens", Turbulent),
        ["turbulence-rising"] = ("moist turbulence, rising", (link, draws) => Turbulent(link, draws) with { Rising = true }),
        ["front"] = ("a sloping front with mild turbulence, by phase screens", Frontal),
        ["smooth"] = ("smooth tropical air by phase screens, as their control", Screened),
    };

    public static IReadOnlyList<string> Names => Kinds.Keys;

    public static string Describe(string name) => Kinds[name].Words;

    public static Scenario Named(string name, int seed)
    {
        int kind = Kinds.IndexOf(name);
        if (kind < 0)
        {
            throw new InputException($"there is no hard scenario '{name}'; choose from {string.Join(", ", Names)}");
        }

        var draws = new Draws(seed, DrawStream.HardKind, kind);
        return Kinds[name].Harden(Link(seed, draws), draws);
    }

    /// <summary>Each kind in turn as the seed counts on.</summary>
    public static Scenario Mixed(int seed) => Named(Names[(int)((uint)seed % Names.Count)], seed);

    private static Scenario Link(int seed, Draws draws)
    {
        double firstSnrVv = draws.Uniform(600, 1100);
        return new()
        {
            Seed = seed,
            ReceiverAltitudeM = draws.Uniform(520e3, 830e3),
            ObliquityDeg = draws.Uniform(-40, 40),
            FirstSnrVv = firstSnrVv,
            SecondSnrVv = firstSnrVv * draws.Uniform(0.3, 0.45),
            IonosphereStrength = draws.Uniform(0.4, 2),
            Humidity = draws.Uniform(0.4, 0.8),
            SecondLoss = new(draws.Uniform(10e3, 17e3)),
        };
    }

    private static Scenario ClosedLoop(Scenario link, Draws draws) => link with
    {
        SampleRateHz = 20,
        FirstSnrVv = link.FirstSnrVv / 3,
        SecondSnrVv = link.SecondSnrVv / 3,
        SecondLoss = new(draws.Uniform(15e3, 22e3)),
        LoopDrift = new(draws.Uniform(7e3, 14e3), draws.Uniform(1.5, 5), draws.Uniform(0, 0.5), draws.Uniform(0.35, 0.75)),
    };

    private static Scenario Interfered(Scenario link, Draws draws) => link with
    {
        Interference = new(draws.Uniform(6, 15), draws.Uniform(0.25, 0.9), draws.Uniform(2.5, 6), draws.Chance(0.5)),
    };

    private static Scenario Scintillating(Scenario link, Draws draws) => link with
    {
        LatitudeDeg = draws.Uniform(-20, 20),
        Scintillation =
            new(draws.Uniform(0.12, 0.35), draws.Uniform(800e3, 2500e3), draws.Uniform(2e3, 3e3), draws.Uniform(2.6, 3.2)),
    };

    private static Scenario IonosphericWaves(Scenario link, Draws draws) => link with
    {
        IonosphereRippleRad = draws.Uniform(3e-6, 9e-6),
        IonosphereRippleLongestM = draws.Uniform(30e3, 90e3),
        SecondLoss = new(draws.Uniform(20e3, 28e3)),
    };

    private static Scenario SporadicLayer(Scenario link, Draws draws) => link with
    {
        LatitudeDeg = draws.OneOf(-1, 1) * draws.Uniform(20, 60),
        SporadicE =
            new(draws.Uniform(95e3, 115e3), draws.Uniform(1e11, 4e11), draws.Uniform(400, 1200), draws.Uniform(200e3, 2000e3)),
    };

    private static Scenario WanderingClock(Scenario link, Draws draws) => link with { ClockWander = draws.Uniform(3e-12, 1e-11) };

    private static Scenario SuddenWarming(Scenario link, Draws draws) => PolarWinter(link, draws) with
    {
        WarmLayers =
        [
            new(draws.Uniform(30e3, 40e3), draws.Uniform(5e3, 8e3), draws.Uniform(25, 50)),
            new(draws.Uniform(60e3, 70e3), draws.Uniform(7e3, 10e3), -draws.Uniform(20, 40)),
        ],
    };

    private static Scenario ColdVortex(Scenario link, Draws draws) => PolarWinter(link, draws) with
    {
        WarmLayers =
        [
            new(draws.Uniform(22e3, 30e3), draws.Uniform(5e3, 8e3), -draws.Uniform(12, 25)),
            new(draws.Uniform(48e3, 58e3), draws.Uniform(6e3, 10e3), draws.Uniform(15, 30)),
        ],
    };

    private static Scenario PolarWinter(Scenario link, Draws draws) => link with
    {
        LatitudeDeg = draws.Uniform(62, 86),
        StartUtc = new DateTime(2023, 11, 15, 0, 0, 0, DateTimeKind.Utc).AddSeconds(draws.Integer(0, 110 * 86400)),
    };

    private static Scenario SharpLayer(Scenario link, Draws draws) => Tropics(link, draws) with
    {
        Propagation = PropagationKind.Waves,
        BoundaryLayerTop = new(draws.Uniform(900, 2200), -draws.Uniform(115, 148), draws.Uniform(110, 200)),
    };

    private static Scenario Duct(Scenario link, Draws draws) => Screened(link, draws) with
    {
        BoundaryLayerTop = new(draws.Uniform(900, 2200), -draws.Uniform(200, 350), draws.Uniform(110, 170)),
    };

    private static Scenario Turbulent(Scenario link, Draws draws) => Screened(link, draws) with
    {
        Turbulence = new(draws.Uniform(0.025, 0.06), draws.Uniform(100, 300)),
    };

    private static Scenario Frontal(Scenario link, Draws draws) => Screened(link, draws) with
    {
        Front = new(draws.Uniform(1.5e3, 4e3), draws.OneOf(-1, 1) / draws.Uniform(50, 150), draws.Uniform(0.2, 0.5)),
        Turbulence = new(draws.Uniform(0.008, 0.02)),
    };

    private static Scenario Screened(Scenario link, Draws draws) => Tropics(link, draws) with
    {
        Propagation = PropagationKind.Screens,
        SecondLoss = new(draws.Uniform(14e3, 18e3)),
    };

    private static Scenario Tropics(Scenario link, Draws draws) =>
        link with { LatitudeDeg = draws.Uniform(-25, 25), Humidity = draws.Uniform(0.65, 0.85), BottomHeightM = -220e3 };
}
