using Edge.Formats.Earth;
using Edge.Simulation.Geometry;
using Edge.Simulation.Media;
using Edge.Simulation.Propagation;
using Edge.Simulation.Tracking;

namespace Edge.Simulation;

/// <summary>Makes occultations with known truth. It shares no code with the flight retrieval, and so can check it.</summary>
internal static class Simulator
{
    // The media end this far below the receiver, whose height changes by up to 20 km during an event.
    private const double ReceiverClearanceM = 30e3;

    private static readonly DateTime EarliestDrawnStart = new(2024, 1, 1, 0, 0, 0, DateTimeKind.Utc);

    /// <exception cref="Formats.InputException">The scenario is impossible; the message names the value.</exception>
    public static SimulatedOccultation Run(Scenario scenario)
    {
        ScenarioLimits.Check(scenario);
        DateTime startUtc = scenario.StartUtc
            ?? EarliestDrawnStart.AddSeconds(new Draws(scenario.Seed, DrawStream.Start).Integer(0, 365 * 86400));

        var place = GrazingPoint.Of(scenario);
        var encounter = new Encounter(scenario, place);
        int samples = (int)(encounter.DurationS * scenario.SampleRateHz) + 1;
        double[] timesS = [.. Enumerable.Range(0, samples).Select(i => i / scenario.SampleRateHz)];
        LinkPlane[] planes = Array.ConvertAll(timesS, encounter.PlaneAt);

        double topM = scenario.ReceiverAltitudeM - ReceiverClearanceM;
        double[] levelsM = Levels.UpTo(topM);
        var atmosphere = Atmosphere.Of(scenario, levelsM, place.LatitudeDeg, startUtc.DayOfYear);
        var optics = new GeometricOptics(place, levelsM, atmosphere, new Ionosphere(scenario, topM));
        var clean = new CleanSignal(
            GpsTime.FromUtc(startUtc),
            timesS,
            optics.Propagate(scenario.Signals.FirstHz, planes),
            optics.Propagate(scenario.Signals.SecondHz, planes),
            encounter.EarthFixedOrbit());

        return new SimulatedOccultation
        {
            Scenario = scenario,
            Recording = new Tracker(scenario, clean).Record(),
            Truth = atmosphere.Truth(),
            Atmosphere = atmosphere,
            NeutralBending = optics.NeutralBending(),
            SurfaceImpactM = optics.SurfaceImpactM,
            Place = place,
            GrazingTimeS = encounter.GrazingTimeS,
            Clean = clean,
        };
    }
}
