using Edge.Formats.Recordings.Raw;
using Edge.Physics;
using Edge.Simulation.Geometry;
using MathNet.Numerics.Integration;

namespace Edge.Simulation.Raw;

/// <summary>
/// The clocks, the reference satellite and the ground station of an occultation, and the raw phase that they give.
/// </summary>
internal sealed class RawLink
{
    private const int MarginS = 4;

    // The reference stands this far from the receiver's zenith, towards the occulted satellite, so that one station sees both.
    private const double ReferenceTilt = 0.45;

    private const double StationRadiusM = 6371e3;
    private const double TroposphereScaleM = 7.5e3;

    private readonly Scenario scenario;
    private readonly RawTracking tracking;
    private readonly Encounter encounter;
    private readonly Transmitter occulted;
    private readonly Transmitter reference;
    private readonly double[] epochTimesS;

    public RawLink(Scenario scenario, RawTracking tracking, Encounter encounter)
    {
        (this.scenario, this.tracking, this.encounter) = (scenario, tracking, encounter);
        epochTimesS =
            [.. Enumerable.Range(-MarginS, (int)Math.Ceiling(encounter.DurationS) + 2 * MarginS + 1).Select(s => (double)s)];
        ReceiverClock = ClockOf(tracking.Oscillator, 0);
        occulted = TransmitterOn(encounter.TransmitterOrbit, encounter.TransmitterZeroS, firstClock: 1);
        reference = TransmitterOn(ReferenceOrbit(), encounter.GrazingTimeS, firstClock: 3);
    }

    public Clock ReceiverClock { get; }

    /// <summary>Free of thermal noise and slips on board.</summary>
    /// <param name="timesS">The GPS time of each sample.</param>
    public RawPhase Phase(double[] timesS)
    {
        double PhaseM(Transmitter transmitter, double timeS) =>
            transmitter.PhaseM(encounter.ReceiverM(timeS), timeS) + ReceiverClock.AheadM(timeS);

        var noise = new Draws(scenario.Seed, DrawStream.ClockSolution);
        return new RawPhase
        {
            RangeAndClocksM = Array.ConvertAll(timesS, timeS => PhaseM(occulted, timeS)),
            Epochs = Array.ConvertAll(epochTimesS, timeS => Epoch(timeS, tracking.ClockSolutionNoiseM * noise.ComplexNormal().Real)),
            Reference = tracking.Reference ? Carriers(timesS, timeS => PhaseM(reference, timeS), link: 0, noiseM: 0) : null,
            Station = tracking.GroundStation ? Station() : null,
        };
    }

    /// <summary>By quadrature through an exponential atmosphere on a sphere, for a delay of one at the zenith.</summary>
    private static double SlantFactor(double elevationSine)
    {
        double HeightM(double pathM) =>
            Math.Sqrt(StationRadiusM * (StationRadiusM + 2 * pathM * elevationSine) + pathM * pathM) - StationRadiusM;
        double Density(double pathM) => Math.Exp(-HeightM(pathM) / TroposphereScaleM);
        return GaussLegendreRule.Integrate(Density, 0, 20 * TroposphereScaleM / elevationSine, 32) / TroposphereScaleM;
    }

    private Clock ClockOf(Oscillator oscillator, int number) =>
        new(oscillator, encounter.DurationS, new Draws(scenario.Seed, DrawStream.Clocks, number));

    private Transmitter TransmitterOn(KeplerOrbit orbit, double zeroS, int firstClock) =>
        new(orbit, zeroS, ClockOf(Oscillator.Broadcast, firstClock), ClockOf(tracking.TransmitterWander, firstClock + 1));

    private KeplerOrbit ReferenceOrbit()
    {
        var draws = new Draws(scenario.Seed, DrawStream.ReferenceOrbit);
        Vector3D zenith = encounter.ReceiverM(encounter.GrazingTimeS).Unit;
        Vector3D across = zenith.Cross(occulted.PositionM(encounter.GrazingTimeS)).Unit;
        Vector3D up = (zenith + ReferenceTilt * across.Cross(zenith)).Unit;
        (double sin, double cos) = Math.SinCos(draws.AngleRad());
        return new(
            scenario.Signals.OrbitRadiusM * up, cos * across + sin * across.Cross(up), draws.Uniform(0.001, 0.02), draws.AngleRad());
    }

    private RawEpoch Epoch(double timeS, double solutionErrorM)
    {
        ClockedPosition Ephemeris(Transmitter transmitter) =>
            new(encounter.ToEarthFixed(transmitter.PositionM(timeS), timeS), transmitter.BroadcastClockM(timeS));

        return new(
            timeS,
            new(encounter.ToEarthFixed(encounter.ReceiverM(timeS), timeS), ReceiverClock.AheadM(timeS) + solutionErrorM),
            Ephemeris(occulted),
            tracking.Reference ? Ephemeris(reference) : default);
    }

    private GroundStation Station()
    {
        const double NoiseM = 3e-4;
        const double ZenithDelayM = 2.4;
        const double StatedDelayErrorM = 0.004;
        double grazingS = encounter.GrazingTimeS;
        Vector3D fixedM = StationRadiusM * (occulted.PositionM(grazingS).Unit + reference.PositionM(grazingS).Unit).Unit;
        Clock clock = ClockOf(Oscillator.Crystal, 5);
        double PhaseM(Transmitter transmitter, double timeS)
        {
            Vector3D stationM = encounter.ToInertial(fixedM, timeS);
            double elevationSine = stationM.Unit.Dot((transmitter.PositionM(timeS) - stationM).Unit);
            return transmitter.PhaseM(stationM, timeS) + clock.AheadM(timeS) + ZenithDelayM * SlantFactor(elevationSine);
        }

        return new(
            fixedM,
            ZenithDelayM + StatedDelayErrorM,
            epochTimesS,
            Carriers(epochTimesS, timeS => PhaseM(occulted, timeS), link: 1, NoiseM),
            Carriers(epochTimesS, timeS => PhaseM(reference, timeS), link: 2, NoiseM));
    }

    /// <summary>Adds an ambiguity, white noise, and an ionosphere of the link's own: a trend and a travelling wave.</summary>
    private PhasePair Carriers(double[] timesS, Func<double, double> phaseM, int link, double noiseM)
    {
        var draws = new Draws(scenario.Seed, DrawStream.OtherLinks, link);
        (double trendMPerS, double periodS, double phaseRad) =
            (draws.Uniform(-0.005, 0.005), draws.Uniform(60, 200), draws.AngleRad());
        double[] commonM = Array.ConvertAll(timesS, timeS => phaseM(timeS));
        double[] Carrier(double frequencyHz)
        {
            double scale = scenario.IonosphereStrength * Math.Pow(scenario.Signals.FirstHz / frequencyHz, 2);
            double ambiguityM = draws.Uniform(-1e3, 1e3);
            return [.. timesS.Zip(commonM, (timeS, valueM) => valueM + ambiguityM + noiseM * draws.ComplexNormal().Real
                - scale * (trendMPerS * timeS + 0.03 * Math.Sin(Math.Tau * timeS / periodS + phaseRad)))];
        }

        (double firstHz, double secondHz) = (scenario.Signals.FirstHz, scenario.Signals.SecondHz);
        return new(firstHz, secondHz, Carrier(firstHz), Carrier(secondHz));
    }
}
