using Edge.Physics;
using Edge.Physics.Earth;
using Edge.Simulation.Geometry;
using Edge.Simulation.Media;
using Edge.Simulation.Propagation;
using Edge.Simulation.Raw;
using Edge.Simulation.Screens;
using Edge.Simulation.Tracking;

namespace Edge.Simulation;

/// <summary>Makes occultations with known truth.</summary>
internal static class Simulator
{
    // The media end this far below the receiver, whose height changes by up to 20 km during an event.
    private const double ReceiverClearanceM = 30e3;

    private static readonly DateTime EarliestDrawnStart = new(2024, 1, 1, 0, 0, 0, DateTimeKind.Utc);

    /// <exception cref="InputException">The scenario is impossible; the message names the value.</exception>
    public static SimulatedOccultation Run(Scenario scenario)
    {
        ScenarioLimits.Check(scenario);
        DateTime startUtc = scenario.StartUtc
            ?? EarliestDrawnStart.AddSeconds(new Draws(scenario.Seed, DrawStream.Start).Integer(0, 365 * 86400));

        var place = GrazingPoint.Of(scenario);
        var encounter = new Encounter(scenario, place);
        int samples = (int)(encounter.DurationS * scenario.SampleRateHz) + 1;
        double[] timesS = [.. Enumerable.Range(0, samples).Select(i => i / scenario.SampleRateHz)];
        RawLink? raw = scenario.Raw is { } tracking ? new(scenario, tracking, encounter) : null;
        double[] gpsTimesS = raw is null ? timesS : Array.ConvertAll(timesS, raw.ReceiverClock.TimeAtS);
        LinkPlane[] planes = Array.ConvertAll(gpsTimesS, encounter.PlaneAt);

        double topM = scenario.ReceiverAltitudeM - ReceiverClearanceM;
        bool waves = scenario.Propagation != PropagationKind.Rays;
        bool fine = waves || scenario.LayerStrength > 0 || scenario.Layers.Count > 0 || scenario.Tropopause is not null
            || scenario.BoundaryLayerTop is not null;
        double[] levelsM = fine ? Levels.FineUpTo(topM) : Levels.UpTo(topM);
        var atmosphere = SimulatedAir.Of(scenario, levelsM, place.LatitudeDeg, startUtc.DayOfYear);
        var ionosphere = new Ionosphere(scenario, topM);
        SimulatedAir? climate = waves ? Unlayered(scenario, Levels.UpTo(topM), place, startUtc.DayOfYear) : null;
        AirStructure? structure = scenario.Propagation == PropagationKind.Screens ? new(scenario, atmosphere) : null;
        Func<double, double> spherical = structure is null ? atmosphere.Refractivity : LowAir.StandIn(climate!, atmosphere);
        var optics = new GeometricOptics(place, levelsM, spherical, ionosphere);
        optics.RefuseDucts();

        BendingCurve neutralBending = optics.NeutralBending();
        double? multipathTopM =
            Multipath.TopImpactM(neutralBending, encounter.PlaneAt(encounter.GrazingTimeS), optics.SurfaceImpactM);
        if (!waves && multipathTopM - place.CurvatureRadiusM is double heightM)
        {
            throw new InputException($"rays cross below impact height {heightM:F0} m, so Propagation must be Waves");
        }

        GeometricOptics? model = climate is null ? null : new(place, Levels.UpTo(topM), climate, ionosphere);
        LowAir? lowAir = structure is null ? null : new(scenario, place.SeaLevelRadiusM, atmosphere, structure, spherical);
        Func<CleanCarrier, CleanCarrier> disturb = Disturbance(scenario, place, timesS);
        CleanCarrier Propagate(double frequencyHz, LowAir? screened) => model is null
            ? optics.Propagate(frequencyHz, planes)
            : new WaveField(place, screened?.LowestImpactM ?? optics.SurfaceImpactM, planes, screened)
                .Propagate(optics.TotalBending(frequencyHz), model.Propagate(frequencyHz, planes));

        var clean = new CleanSignal(
            GpsTime.FromUtc(startUtc),
            timesS,
            disturb(Propagate(scenario.Signals.FirstHz, lowAir)),
            disturb(Propagate(scenario.Signals.SecondHz, null)),
            encounter.EarthFixedOrbit())
        {
            Raw = raw?.Phase(gpsTimesS),
        };

        return new SimulatedOccultation
        {
            Scenario = scenario,
            Recording = new Tracker(scenario, clean).Record(),
            Truth = atmosphere.Truth(stepM: fine ? 25 : 50, structure?.Mean()),
            Atmosphere = atmosphere,
            NeutralBending = neutralBending,
            SurfaceImpactM = optics.SurfaceImpactM,
            MultipathTopImpactM = multipathTopM,
            Place = place,
            GrazingTimeS = encounter.GrazingTimeS,
            Clean = clean,
        };
    }

    // An open-loop receiver knows the climate, but none of the fine structure.
    private static SimulatedAir Unlayered(Scenario scenario, double[] levelsM, GrazingPoint place, int dayOfYear)
    {
        Scenario smooth =
            scenario with { GravityWaveK = 0, LayerStrength = 0, Layers = [], Tropopause = null, BoundaryLayerTop = null };
        return SimulatedAir.Of(smooth, levelsM, place.LatitudeDeg, dayOfYear);
    }

    // What acts on both carriers outside the neutral air.
    private static Func<CleanCarrier, CleanCarrier> Disturbance(Scenario scenario, GrazingPoint place, double[] timesS)
    {
        List<Func<CleanCarrier, CleanCarrier>> steps = [];
        if (scenario.Scintillation is { } scintillation)
        {
            steps.Add(PlasmaScreen.Of(scintillation, scenario, timesS).Disturb);
        }

        if (scenario.SporadicE is { } layer)
        {
            steps.Add(PlasmaScreen.Of(layer, place.CurvatureRadiusM, scenario.ReceiverAltitudeM).Disturb);
        }

        if (scenario.ClockWander > 0)
        {
            double[] wanderM = Clock.WanderM(scenario.ClockWander, timesS, new Draws(scenario.Seed, DrawStream.ClockWander));
            steps.Add(carrier => carrier.Delayed(wanderM));
        }

        return carrier => steps.Aggregate(carrier, (disturbed, step) => step(disturbed));
    }
}
