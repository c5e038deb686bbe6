using Edge.Ground.Forward;
using MathNet.Numerics.Random;
using MathNet.Numerics.Statistics;

namespace Edge.Ground.Assimilation.Experiment;

/// <summary>
/// Palmer's (2000) section 4.1: many simulated retrievals, held against their truths. Failed ones are not in the errors.
/// </summary>
internal sealed class Ensemble
{
    private Ensemble(MemberOutcome[] members)
    {
        Members = members;
        Passed = Array.FindAll(members, member => member.Status == AnalysisStatus.Passed);
        double Rms(Func<MemberOutcome, double> value) => Passed.Select(value).RootMeanSquare();
        Elements =
        [
            .. Levels.State.Select((_, i) => new ElementErrors(
                Rms(member => member.BackgroundError[i]),
                Rms(member => member.Error[i]),
                Rms(member => member.BackgroundSigmas[i]),
                Rms(member => member.Sigmas[i]))),
        ];
    }

    /// <summary>The layout of the state, with altitudes that are every member's to within some hundreds of metres.</summary>
    public static AtmosphericColumn Levels { get; } = FirstGuess.Of(source: null, latitudeDeg: 45, utc: null).Column;

    public IReadOnlyList<MemberOutcome> Members { get; }

    public IReadOnlyList<MemberOutcome> Passed { get; }

    /// <summary>For each element of the state.</summary>
    public IReadOnlyList<ElementErrors> Elements { get; }

    public double MeanCostPerObservation => Passed.Select(member => member.Cost / member.Observations).Mean();

    public int WithinFourIterations => Passed.Count(member => member.Iterations <= 4);

    /// <summary>The members are the same on any number of cores, and the first of a larger ensemble.</summary>
    public static Ensemble Run(int members, int seed, ObservationErrorModel budget, CancellationToken stop)
    {
        int[] seeds = new MersenneTwister(seed).NextInt32s(members);
        return new(
            [.. seeds.AsParallel().AsOrdered().WithCancellation(stop).Select(each => MemberOutcome.Of(Member.Draw(each, budget)))]);
    }
}

/// <summary>What is kept of one retrieval. Errors are departures from the truth, for each element of the state.</summary>
internal sealed record MemberOutcome(
    double LatitudeDeg,
    AnalysisStatus Status,
    int Iterations,
    double Cost,
    int Observations,
    double[] BackgroundError,
    double[] Error,
    IReadOnlyList<double> BackgroundSigmas,
    IReadOnlyList<double> Sigmas)
{
    public static MemberOutcome Of(Member member)
    {
        double[] ErrorOf(AtmosphericColumn column) => [.. column.State.Zip(member.Truth.State, (value, truth) => value - truth)];
        Analysis analysis = member.Retrieve();
        return new(
            member.Truth.LatitudeDeg,
            analysis.Status,
            analysis.Iterations,
            analysis.Cost,
            analysis.ObservationsUsed,
            ErrorOf(member.Background),
            ErrorOf(analysis.Column),
            member.BackgroundErrors.Sigmas,
            analysis.Sigmas);
    }
}

/// <summary>Root mean squares over the members that passed.</summary>
internal readonly record struct ElementErrors(double Background, double Actual, double PredictedBackground, double Predicted)
{
    public double ActualOverPredicted => Actual / Predicted;

    public double ImprovementPercent => 100 * (1 - Predicted / PredictedBackground);
}
