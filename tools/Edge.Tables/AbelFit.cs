using System.Globalization;
using MathNet.Numerics;
using MathNet.Numerics.LinearAlgebra;

namespace Edge.Tables;

/// <summary>Derives the terms of the flight code's Abel integral: its first weights, and exponentials that give the rest.</summary>
internal static class AbelFit
{
    public const int ExactWeights = 4;
    public const int FurthestLag = 4096;

    private const int Exponentials = 10;
    private const int SampledLags = 300;
    private const int Rounds = 120;

    /// <summary>In the logarithm of a rate. Longer steps leave the reach of the linearisation.</summary>
    private const double LongestStep = 0.2;

    /// <summary>The integral of 1/√u against a triangle that peaks so many levels up.</summary>
    public static double Weight(int lag) =>
        4 / 3.0 * (lag == 0 ? 1 : Math.Pow(lag + 1, 1.5) - 2 * Math.Pow(lag, 1.5) + Math.Pow(lag - 1, 1.5));

    /// <summary>The largest relative error of a sum of exponentials, over every lag that it stands for.</summary>
    public static double WorstError((double Decay, double Amplitude)[] terms) => Enumerable
        .Range(ExactWeights, FurthestLag - ExactWeights + 1)
        .Max(lag => Math.Abs(terms.Sum(term => term.Amplitude * Math.Pow(term.Decay, lag - ExactWeights)) / Weight(lag) - 1));

    /// <summary>
    /// Minimises the largest relative error. Each round solves for the amplitudes, takes a Gauss-Newton step in the rates,
    /// and weights the lags by their errors (Lawson's algorithm).
    /// </summary>
    public static (double Decay, double Amplitude)[] Fit()
    {
        int[] lags = [.. Generate.LogSpaced(SampledLags, Math.Log10(ExactWeights), Math.Log10(FurthestLag))
            .Select(lag => (int)Math.Round(lag)).Distinct()];
        Vector<double> rates = CreateVector.Dense(Generate.LogSpaced(Exponentials, -Math.Log10(FurthestLag), 0));
        Vector<double> rootWeights = CreateVector.Dense(lags.Length, 1.0);
        for (int round = 0; ; round++)
        {
            Matrix<double> basis = CreateMatrix.Dense(lags.Length, Exponentials, (row, term) =>
                rootWeights[row] * Math.Exp(-rates[term] * (lags[row] - ExactWeights)) / Weight(lags[row]));
            Vector<double> amplitudes = basis.QR().Solve(rootWeights);
            if (round == Rounds)
            {
                return [.. rates.Zip(amplitudes, (rate, amplitude) => (Math.Exp(-rate), amplitude))];
            }

            Vector<double> misses = rootWeights - basis * amplitudes;
            Matrix<double> byLogRate =
                basis.MapIndexed((row, term, value) => -value * amplitudes[term] * rates[term] * (lags[row] - ExactWeights));
            Vector<double> step = basis.Append(byLogRate).QR().Solve(misses).SubVector(Exponentials, Exponentials);
            rates = rates.PointwiseMultiply((step * Math.Min(1, LongestStep / step.AbsoluteMaximum())).PointwiseExp());

            // The errors say where weight is wanted only once the rates have settled.
            if (step.AbsoluteMaximum() < LongestStep / 10)
            {
                rootWeights = rootWeights.PointwiseMultiply(misses).PointwiseAbs().PointwiseSqrt().Normalize(2);
            }
        }
    }

    /// <summary>Prints the terms as source. It writes no file, since new terms could change packets.</summary>
    public static void Print(TextWriter output)
    {
        for (int lag = 0; lag < ExactWeights; lag++)
        {
            output.WriteLine(string.Create(CultureInfo.InvariantCulture, $"private const double Weight{lag} = {Weight(lag)};"));
        }

        (double Decay, double Amplitude)[] terms = Fit();
        foreach ((int term, (double decay, double amplitude)) in terms.Index())
        {
            output.WriteLine(string.Create(CultureInfo.InvariantCulture, $"SetTerm({term}, {decay:F12}, {amplitude:F12});"));
        }

        output.WriteLine(string.Create(CultureInfo.InvariantCulture, $"// Within {WorstError(terms):G2} of the weights."));
    }
}
