using Edge.Numerics;
using Edge.Retrieval.Geometry;
using Edge.Retrieval.Inversion;

namespace Edge.Retrieval.Quality;

/// <summary>
/// The error that orbits and clocks leave in a profile. It is an error of Doppler that both carriers share: a steady part from the
/// orbits, and a part from the transmitters' clocks that changes during the occultation.
/// </summary>
/// <remarks>
/// It reads only what a profile's packet holds, so the ground can work it out again, alone in an <see cref="ErrorBudget"/>.
/// </remarks>
internal static class OrbitClockError
{
    /// <summary>
    /// A clock's mean rate over 30 s is hardly related to the next. The rate above 70 km and that in the stratosphere,
    /// some 25 s apart, have this correlation.
    /// </summary>
    public const double TopCorrelation = 0.2;

    /// <summary>A broadcast GPS clock's rate is off by 0.2 to 1.2 mm/s over 30 s, against CODE's final clocks.</summary>
    private const double BroadcastClockMPerS = 0.7e-3;

    /// <summary>Along the line of sight: a metre of error in a broadcast orbit turns with it in 12 hours.</summary>
    private const double BroadcastOrbitMPerS = 0.15e-3;
    private const double PreciseOrbitMPerS = 0.05e-3;

    /// <summary>An orbit from broadcast ephemerides puts a ray this much too high or low.</summary>
    private const double BroadcastHeightM = 0.7;

    /// <summary>
    /// The steady error is that at this straight-line height. The clocks' rate moves from it within about this time.
    /// </summary>
    private const double SteadyHeightM = 35e3;
    private const double ClockMemoryS = 18;

    /// <summary>No occultation is slower. It only keeps the errors finite.</summary>
    private const double SlowestLineMPerS = 100;

    public static double SteadyVarianceM2PerS2(OccultationHeader header) =>
        Scalar.Square(header.BroadcastOrbits ? BroadcastOrbitMPerS : PreciseOrbitMPerS)
        + Scalar.Square(header.ReceiverVelocitySigmaMPerS) / 3;

    public static double ClockVarianceM2PerS2(OccultationHeader header) =>
        header.BroadcastOrbits ? BroadcastClockMPerS * BroadcastClockMPerS * (1 + header.ReferenceClockShare) : 0;

    /// <param name="budget">Begun with the profile.</param>
    /// <param name="profile">For its header, place and diagnostics.</param>
    /// <param name="patternRad">Room for an error of bending at every node.</param>
    public static void AddTo(ErrorBudget budget, Profile profile, double[] patternRad)
    {
        AddDoppler(budget, profile, patternRad, profile.Diagnostics.DriftSigmaMPerS, 0);
        if (profile.Header.BroadcastOrbits)
        {
            AddDoppler(budget, profile, patternRad, 0, Scalar.Sqrt(ClockVarianceM2PerS2(profile.Header)));
            for (int node = budget.Start; node < ErrorBudget.Nodes; node++)
            {
                double logIndex = DryAir.IndexPerNUnit * budget.Refractivity[node];
                budget.AddRandom(node, Scalar.Square(logIndex * BroadcastHeightM / DryAir.ScaleHeightM), 0);
            }
        }
    }

    /// <summary>
    /// At a fixed impact parameter, the error of bending is that of Doppler over the speed at which the ray sinks.
    /// </summary>
    private static void AddDoppler(ErrorBudget budget, Profile profile, double[] patternRad, double steadyMPerS, double changingMPerS)
    {
        double lineMPerS = Scalar.Max(SlowestLineMPerS, LineSpeedMPerS(profile.Place));

        // The background's share of the variances grows as the inverse square of the bending.
        double oddsStep = Scalar.Exp(2 * budget.Grid.StepM / DryAir.ScaleHeightM);
        double odds =
            Scalar.Exp(2 * (budget.Grid.HeightM(budget.Start) - profile.Diagnostics.BackgroundHeightM) / DryAir.ScaleHeightM);
        for (int node = budget.Start; node < ErrorBudget.PatternNodes; node++, odds *= oddsStep)
        {
            double apartS = (budget.Grid.HeightM(node) - budget.LiftM(node) - SteadyHeightM) / lineMPerS;
            double change = apartS / (Scalar.Abs(apartS) + ClockMemoryS);
            double errorRad = (steadyMPerS + changingMPerS * 2 * change) * budget.Defocusing(node) / lineMPerS;
            patternRad[node] = errorRad / (1 + odds);
            if (node < ErrorBudget.Nodes)
            {
                budget.AddBending(node, errorRad * errorRad);
            }
        }

        budget.AddPattern(patternRad);
    }

    /// <summary>How fast the straight line's closest point to the Earth's centre rises or sinks.</summary>
    private static double LineSpeedMPerS(Place place)
    {
        Vector near = place.ReceiverM, far = place.TransmitterM;
        double along = Scalar.Ratio(near.Dot(near) - near.Dot(far), near.Dot(near) - 2 * near.Dot(far) + far.Dot(far));
        double rest = 1 - along;
        double squareM2 = rest * rest * near.Dot(near) + 2 * rest * along * near.Dot(far) + along * along * far.Dot(far);
        double product = rest * (rest * near.Dot(place.ReceiverMPerS) + along * near.Dot(place.TransmitterMPerS))
            + along * (rest * far.Dot(place.ReceiverMPerS) + along * far.Dot(place.TransmitterMPerS));
        return Scalar.Abs(Scalar.Ratio(product, Scalar.Sqrt(squareM2)));
    }
}
