using Edge.Numerics;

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
    private const double SignificantSigmas = 3;

    /// <summary>Carried down to 25 km, this trend is a quarter of a percent of the bending.</summary>
    private const double SteepestTrendRadPerM = 3e-11;
    private const double TrendSigmas = 4;

    /// <summary>Blocks further from the median than so many median deviations are drawn in to that distance.</summary>
    private const double ClipInDeviations = 4;

    /// <summary>The points of Gauss's two-point rule, (1 ∓ 1/√3) / 2, as shares of a block.</summary>
    private const double LowerGaussShare = 0.21;
    private const double UpperGaussShare = 0.79;

    private readonly double[] _departuresRad = new double[MostBlocks];
    private readonly double[] _medianInputRad = new double[MostBlocks];

    /// <summary>False when the measurement does not reach high enough.</summary>
    public bool WasPossible { get; private set; }

    public double OffsetRad { get; private set; }

    /// <summary>The standard error of the offset, from the scatter of the blocks.</summary>
    public double SigmaRad { get; private set; }

    /// <summary>
    /// Whether the offset changes with height, and so with time, too fast for one number to stand for it lower down.
    /// </summary>
    public bool IsUnsteady { get; private set; }

    /// <returns>Whether the offset is significant.</returns>
    public bool Measure(ImpactGrid grid, GridSeries bending)
    {
        double topM = Scalar.Min(TopM, grid.HeightM(bending.End) - SettlingM);
        int count = Scalar.Min(MostBlocks, Scalar.Floor((topM - BottomM) / BlockM));
        WasPossible = count >= FewestBlocks;
        OffsetRad = 0;
        SigmaRad = 0;
        IsUnsteady = false;
        if (!WasPossible)
        {
            return false;
        }

        for (int block = 0; block < count; block++)
        {
            _departuresRad[block] = MeanDeparture(grid, bending, BottomM + block * BlockM);
            _medianInputRad[block] = _departuresRad[block];
        }

        IsUnsteady = HasTrend(count);
        double median = Median(count);
        for (int block = 0; block < count; block++)
        {
            _medianInputRad[block] = Scalar.Abs(_departuresRad[block] - median);
        }

        double clip = ClipInDeviations * Median(count);
        double sum = 0;
        double squares = 0;
        for (int block = 0; block < count; block++)
        {
            double departure = Scalar.Clamp(_departuresRad[block] - median, -clip, clip);
            sum += departure;
            squares += departure * departure;
        }

        OffsetRad = median + sum / count;
        SigmaRad = Scalar.Sqrt((squares - sum * sum / count) / (count * (count - 1)));
        double variance = SigmaRad * SigmaRad + NaturalOffsetRad * NaturalOffsetRad;
        return OffsetRad * OffsetRad > SignificantSigmas * SignificantSigmas * variance;
    }

    private bool HasTrend(int count)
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
        return Scalar.Abs(slope) > SteepestTrendRadPerM * BlockM && slope * moment > TrendSigmas * TrendSigmas * scatter;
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

    private double Median(int count)
    {
        for (int next = 1; next < count; next++)
        {
            double value = _medianInputRad[next];
            int at = next;
            for (; at > 0 && _medianInputRad[at - 1] > value; at--)
            {
                _medianInputRad[at] = _medianInputRad[at - 1];
            }

            _medianInputRad[at] = value;
        }

        return 0.5 * (_medianInputRad[count / 2] + _medianInputRad[(count - 1) / 2]);
    }
}
