using Edge.Navigation;
using Edge.Navigation.Ephemerides;
using Edge.Physics;
using Edge.Physics.Orbits;
using Edge.Retrieval.Calibration;

namespace Edge.Ground.Refinement;

/// <summary>One transmitter's link, at every second of a span: as the payload modelled it, and by the precise products.</summary>
internal sealed class LinkError
{
    /// <summary>A broadcast orbit is good to metres. Further off, one of the files is of another satellite or another day.</summary>
    private const double LargestOrbitErrorM = 100;

    private readonly int _fromS;
    private readonly double[] _errorsM;

    /// <exception cref="InputException">A product lacks the satellite or the time.</exception>
    public LinkError(PreciseProducts products, ReceiverPaths receiver, int slot, int issue, int fromS, int untilS)
    {
        SatelliteId satellite = new((char)Gnss.SystemOf(slot), Gnss.NumberOf(slot));
        (int week, double startS) = (receiver.Week, receiver.StartS);
        Ephemeris ephemeris = products.Broadcast.Issued(slot, issue, week, startS + fromS)
            ?? throw new InputException($"the navigation files lack issue {issue} of {satellite}'s ephemeris at its time");
        ClockRun clock = products.Clocks.Covering(satellite, week, startS + fromS, startS + untilS)
            ?? throw new InputException($"the precise clocks do not cover {satellite} at its time");

        (VacuumPath path, TransmitterState state) = (new(), new());
        (_fromS, _errorsM) = (fromS, new double[untilS - fromS + 1]);
        double antennaDownM = double.NaN;
        for (int timeS = fromS; timeS <= untilS; timeS++)
        {
            ephemeris.Evaluate(week, startS + timeS, state);
            Vector3D onboardM = receiver.OnboardM(timeS), trueM = receiver.TrueM(timeS);
            path.Trace(onboardM.ToFlight(), state);
            (double modelledM, Vector3D modelledEmissionM) = (path.PhaseM, Vector3D.Of(path.EmissionM));

            (Vector3D centreM, Vector3D velocityMPerS) = products.Orbits.At(satellite, week, startS + timeS)
                ?? throw new InputException($"the precise orbits do not cover {satellite} at its time");
            Vector3D missM = centreM - Vector3D.Of(state.PositionM);
            if (missM.Length > LargestOrbitErrorM)
            {
                throw new InputException($"{satellite}'s precise orbit is {missM.Length:N0} m from its broadcast one");
            }

            // SP3 gives the centre of mass, and the ephemeris the antenna, which is a metre or two nearer the Earth.
            antennaDownM = double.IsNaN(antennaDownM) ? Math.Max(0, missM.Dot(centreM.Unit)) : antennaDownM;
            state.PositionM.Set((centreM - antennaDownM * centreM.Unit).ToFlight());
            state.VelocityMPerS.Set(velocityMPerS.ToFlight());
            state.ClockM = clock.ClockM(week, startS + timeS);
            path.Trace(trueM.ToFlight(), state);

            _errorsM[timeS - fromS] = path.PhaseM - modelledM;
            Modelled.Add(new OrbitPoint(timeS, onboardM, modelledEmissionM));
            Precise.Add(new OrbitPoint(timeS, trueM, Vector3D.Of(path.EmissionM)));
        }
    }

    public List<OrbitPoint> Modelled { get; } = [];

    public List<OrbitPoint> Precise { get; } = [];

    public bool Covers(int secondS) => secondS >= _fromS && secondS - _fromS + 1 < _errorsM.Length;

    /// <summary>What the model left in the Doppler, through the second that begins at a time.</summary>
    public double RateMPerS(int secondS) => _errorsM[secondS - _fromS + 1] - _errorsM[secondS - _fromS];
}
