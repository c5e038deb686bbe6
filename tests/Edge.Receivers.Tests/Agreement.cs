using Edge.Navigation.Ephemerides;
using Edge.Numerics;

namespace Edge.Receivers.Tests;

/// <summary>Holds what a driver read against another reading of the same log.</summary>
internal static class Agreement
{
    /// <summary>Every code and phase that the other has must be there, under the same name and at the same time.</summary>
    /// <returns>How many signals were compared, and the worst differences.</returns>
    public static (int Signals, double CodeM, double PhaseCycles) OfObservations(Reception expected, Reception actual)
    {
        Dictionary<(long, string), HeardSignal> ours =
            actual.Epochs.SelectMany(epoch => epoch.Signals, (epoch, signal) => ((epoch.StampMs, signal.Name), signal))
                .ToDictionary();
        var pairs = expected.Epochs.SelectMany(epoch => epoch.Signals, (epoch, theirs) => (Theirs: theirs, Ours:
            ours.GetValueOrDefault((epoch.StampMs, theirs.Name))
                ?? throw new KeyNotFoundException($"{theirs} at {epoch.SecondS} s"))).ToList();
        double Worst(Func<HeardSignal, double> value) =>
            pairs.Max(pair => value(pair.Theirs) == Scalar.Missing ? 0 : Math.Abs(value(pair.Theirs) - value(pair.Ours)));
        return (pairs.Count, Worst(signal => signal.PseudorangeM), Worst(signal => signal.PhaseCycles));
    }

    /// <summary>Every set that the other has must be there, with the same issue, health and times.</summary>
    /// <returns>The worst difference of an element, as a share of it.</returns>
    public static double OfEphemerides(Reception expected, Reception actual) => expected.Ephemerides.Max(theirs =>
    {
        double[] numbers = Reception.NumbersOf(theirs);
        int label = numbers.Length - Ephemeris.Elements;
        double[][] same =
            [.. actual.Ephemerides.Select(Reception.NumbersOf).Where(ours => ours.Take(label).SequenceEqual(numbers.Take(label)))];
        Assert.True(same.Length > 0, $"No set has the slot, issue, fault, week, toe and toc {string.Join(", ", numbers[..label])}.");
        return same.Min(ours =>
            ours.Zip(numbers, (a, b) => a == b ? 0 : Math.Abs(a - b) / Math.Max(Math.Abs(a), Math.Abs(b))).Max());
    });
}
