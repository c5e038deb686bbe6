using MathNet.Numerics.Statistics;

namespace Edge.Ground.Assimilation;

/// <summary>
/// What observations show of their own errors when they are held against a background. They are fitted by medians, so
/// that a wild value does not hide itself.
/// </summary>
/// <param name="heightsM">Of the observations, in any order.</param>
/// <param name="observed">NaN where missing.</param>
/// <param name="expected">As simulated from the background; NaN where it does not reach.</param>
internal sealed class Departures(IReadOnlyList<double> heightsM, IReadOnlyList<double> observed, IReadOnlyList<double> expected)
{
    private const double SigmasPerMedianDeviation = 1.4826;

    // Noise changes little with height, and shows where the signal is weakest.
    private const double QuietFromM = 35e3;
    private const double QuietDepthM = 12e3;

    // How far the air's density up there strays from a background's.
    private const double MostScale = 1.25;

    private const int Neighbours = 8;
    private const double WildSigmas = 5;
    private const double MostWildShare = 0.05;

    private readonly int[] _rising =
        [.. Enumerable.Range(0, heightsM.Count).Where(i => double.IsFinite(observed[i]) && expected[i] > 0)
            .OrderBy(i => heightsM[i])];

    /// <summary>A sigma that is not stated is the nearest stated one, or the scatter at the top if that is more.</summary>
    public double[] Noise(IReadOnlyList<double> stated)
    {
        int[] quiet = [.. _rising.Where(i => heightsM[i] >= Math.Max(QuietFromM, heightsM[_rising[^1]] - QuietDepthM))];
        double scatter = quiet.Length > Neighbours ? RootMeanSquare(quiet) : double.NaN;
        int[] known = [.. Enumerable.Range(0, stated.Count).Where(i => stated[i] > 0)];
        double Nearest(int i) =>
            known.Length == 0 ? double.NaN : stated[known.MinBy(other => Math.Abs(heightsM[other] - heightsM[i]))];
        return [.. stated.Select((sigma, i) => sigma > 0 ? sigma : double.MaxNumber(Nearest(i), scatter))];
    }

    /// <summary>
    /// The indices of those that stand out from their neighbours, by both their own error and the neighbours' scatter.
    /// None if there are many: the profile is then at fault as a whole, and must not be trimmed until it passes.
    /// </summary>
    public int[] Wild(IReadOnlyList<double> sigmas)
    {
        bool IsWild(int i, int rank)
        {
            int first = Math.Clamp(rank - Neighbours / 2, 0, _rising.Length - Neighbours - 1);
            (double scale, double scatter) = Fit(_rising[first..(first + Neighbours + 1)]);
            return Math.Abs(observed[i] - scale * expected[i]) > WildSigmas * Math.Max(sigmas[i], scatter);
        }

        int[] wild = _rising.Length > Neighbours ? [.. _rising.Where(IsWild)] : [];
        return wild.Length <= Math.Max(1, MostWildShare * _rising.Length) ? wild : [];
    }

    /// <summary>Noise has long tails and a bias, so only the wildest values and a plausible factor are taken out.</summary>
    private double RootMeanSquare(int[] some)
    {
        (double scale, double scatter) = Fit(some);
        double plausible = Math.Clamp(scale, 1 / MostScale, MostScale);
        return some.Where(i => Math.Abs(observed[i] - scale * expected[i]) <= 2 * WildSigmas * scatter)
            .Select(i => observed[i] - plausible * expected[i]).RootMeanSquare();
    }

    /// <summary>The factor that takes the background to some observations, and their standard deviation about that.</summary>
    private (double Scale, double Scatter) Fit(int[] some)
    {
        double scale = some.Select(i => observed[i] / expected[i]).Median();
        return (scale, SigmasPerMedianDeviation * some.Select(i => Math.Abs(observed[i] - scale * expected[i])).Median());
    }
}
