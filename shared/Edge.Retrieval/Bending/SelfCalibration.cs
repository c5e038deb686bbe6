using Edge.Numerics;
using Edge.Retrieval.Quality;

namespace Edge.Retrieval.Bending;

/// <summary>
/// Above 70 km the air hardly bends a ray, so a steady offset from the climatology there is no atmosphere:
/// it is an error of orbit velocity or a drifting clock.
/// </summary>
internal sealed class SelfCalibration(BendingClimatology climatology)
{
    public const double BottomM = 70e3;
    public const double TopM = 105e3;

    private const double BlockM = 5e3;
    private const int MostBlocks = 7;
    public const int FewestBlocks = 3;

    /// <summary>The first seconds of a recording hold the transients of loops and filters.</summary>
    private const double SettlingM = 3e3;

    /// <summary>What the ionosphere's remainder and the climatology's error may add without any drift.</summary>
    public const double NaturalOffsetRad = 6e-8;

    /// <summary>
    /// The ionosphere's share of that variance is there lower down too, so taking it off with a drift is no error.
    /// </summary>
    public const double IonosphereShare = 0.5;

    /// <summary>
    /// The odds, before the measurement, of a fault that gives a steady drift; and that drift's standard deviation.
    /// </summary>
    private const double FaultOdds = 0.02;
    private const double FaultMPerS = 0.01;

    /// <summary>A smaller drift moves temperature at 30 km by under 0.2 K, and is not worth solving the rays again.</summary>
    public const double LeastDriftMPerS = 1e-4;

    /// <summary>Carried down to 25 km, this trend is a quarter of a percent of the bending.</summary>
    private const double SteepestTrendRadPerM = 3e-11;
    private const double TrendSigmas = 4;

    /// <summary>Broadcast clocks give half of that when they are sound, and the sigmas allow for it.</summary>
    private const double SteepestBroadcastTrendRadPerM = 2 * SteepestTrendRadPerM;

    /// <summary>Blocks further from the median than so many median deviations are drawn in to that distance.</summary>
    private const double ClipInDeviations = 4;

    /// <summary>The points of Gauss's two-point rule, (1 ∓ 1/√3) / 2, as shares of a block.</summary>
    private const double LowerGaussShare = 0.21;
    private const double UpperGaussShare = 0.79;

    private readonly double[] _departuresRad = new double[MostBlocks];
    private readonly double[] _medianInputRad = new double[MostBlocks];

    private double _offsetRad;
    private double _sigmaRad;

    /// <summary>False when the measurement does not reach high enough.</summary>
    public bool WasPossible { get; private set; }

    /// <summary>The Doppler error to take off; zero if it is too small.</summary>
    public double DriftMPerS { get; private set; }

    /// <summary>The standard deviation of the Doppler error in the stratosphere, once that is taken off.</summary>
    public double DriftSigmaMPerS { get; private set; }

    /// <summary>The part of the offset that is put down to the ionosphere and the climatology.</summary>
    public double NaturalRad { get; private set; }

    /// <summary>The part that is put down to orbits and clocks, and is still in the bending up there.</summary>
    public double LeftRad { get; private set; }

    /// <summary>
    /// Whether the offset changes with height, and so with time, too fast for one number to stand for it lower down.
    /// </summary>
    public bool IsUnsteady { get; private set; }

    /// <summary>
    /// Estimates the Doppler error lower down by its mean given the offset. Either orbits and clocks are as good as the header says,
    /// and the offset tells only part of it; or a fault drifts steadily, and the offset tells nearly all.
    /// </summary>
    /// <param name="header">For what is known of orbits and clocks.</param>
    /// <param name="lineRateMPerS">Of the straight line's height, while it is in the band.</param>
    /// <param name="mayRemove">If not, the estimate counts as error.</param>
    public void Weigh(OccultationHeader header, double lineRateMPerS, bool mayRemove)
    {
        double steady = OrbitClockError.SteadyVarianceM2PerS2(header);
        double clock = OrbitClockError.ClockVarianceM2PerS2(header);
        double natural = Scalar.Square(NaturalOffsetRad * lineRateMPerS);
        double seenMPerS = -_offsetRad * lineRateMPerS;

        // Variances of what was seen, and its covariances with the error lower down: without a fault, and with one.
        const double Fault = FaultMPerS * FaultMPerS;
        double sound = steady + clock + natural + Scalar.Square(_sigmaRad * lineRateMPerS);
        double soundShared = WasPossible ? steady + OrbitClockError.TopCorrelation * clock : 0;
        double faulty = sound + Fault;
        double faultyShared = soundShared + Fault;
        double odds = WasPossible
            ? FaultOdds * Scalar.Sqrt(sound / faulty) * Scalar.Exp(0.5 * seenMPerS * seenMPerS * (1 / sound - 1 / faulty)) : 0;
        double soundChance = 1 / (1 + odds);
        double soundMPerS = seenMPerS * soundShared / sound;
        double faultyMPerS = seenMPerS * faultyShared / faulty;
        double meanMPerS = faultyMPerS + soundChance * (soundMPerS - faultyMPerS);

        DriftMPerS = mayRemove && Scalar.Abs(meanMPerS) > LeastDriftMPerS ? meanMPerS : 0;
        double faultyRest = Fault - faultyShared * faultyShared / faulty - IonosphereShare * natural;
        DriftSigmaMPerS = Scalar.Sqrt(steady + clock
            + soundChance * (Scalar.Square(soundMPerS - DriftMPerS) - soundShared * soundShared / sound)
            + (1 - soundChance) * (Scalar.Square(faultyMPerS - DriftMPerS) + faultyRest));
        LeftRad = soundChance * Scalar.Ratio(seenMPerS * (steady + clock) / sound - DriftMPerS, lineRateMPerS);
        NaturalRad = soundChance * _offsetRad * natural / sound;
    }

    /// <summary>Finds the offset from the climatology, and its standard error from the scatter of the blocks.</summary>
    public void Measure(ImpactGrid grid, GridSeries bending, bool broadcast)
    {
        double topM = Scalar.Min(TopM, grid.HeightM(bending.End) - SettlingM);
        int count = Scalar.Min(MostBlocks, Scalar.Floor((topM - BottomM) / BlockM));
        WasPossible = count >= FewestBlocks;
        _offsetRad = 0;
        _sigmaRad = 0;
        IsUnsteady = false;
        if (!WasPossible)
        {
            return;
        }

        for (int block = 0; block < count; block++)
        {
            _departuresRad[block] = MeanDeparture(grid, bending, BottomM + block * BlockM);
            _medianInputRad[block] = _departuresRad[block];
        }

        IsUnsteady = HasTrend(count, broadcast ? SteepestBroadcastTrendRadPerM : SteepestTrendRadPerM);
        double median = Ranking.Median(_medianInputRad, count);
        for (int block = 0; block < count; block++)
        {
            _medianInputRad[block] = Scalar.Abs(_departuresRad[block] - median);
        }

        double clip = ClipInDeviations * Ranking.Median(_medianInputRad, count);
        double sum = 0;
        double squares = 0;
        for (int block = 0; block < count; block++)
        {
            double departure = Scalar.Clamp(_departuresRad[block] - median, -clip, clip);
            sum += departure;
            squares += departure * departure;
        }

        _offsetRad = median + sum / count;
        _sigmaRad = Scalar.Sqrt((squares - sum * sum / count) / (count * (count - 1)));
    }

    private bool HasTrend(int count, double steepestRadPerM)
    {
        double sum = 0, squares = 0, moment = 0, spread = 0;
        for (int block = 0; block < count; block++)
        {
            double x = block - 0.5 * (count - 1);
            sum += _departuresRad[block];
            squares += _departuresRad[block] * _departuresRad[block];
            moment += x * _departuresRad[block];
            spread += x * x;
        }

        double slope = moment / spread;
        double scatter = (squares - sum * sum / count - slope * moment) / (count - 2);
        return Scalar.Abs(slope) > steepestRadPerM * BlockM && slope * moment > TrendSigmas * TrendSigmas * scatter;
    }

    private double MeanDeparture(ImpactGrid grid, GridSeries bending, double bottomM)
    {
        int start = grid.LevelOver(bottomM);
        int end = grid.LevelOver(bottomM + BlockM);
        double sum = 0;
        for (int level = start; level < end; level++)
        {
            sum += bending.Values[level];
        }

        double lowerRad = climatology.BendingAt(bottomM + LowerGaussShare * BlockM);
        return sum / (end - start) - 0.5 * (lowerRad + climatology.BendingAt(bottomM + UpperGaussShare * BlockM));
    }
}
