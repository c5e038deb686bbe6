using Edge.Ground.Forward;
using Edge.Physics.Profiles;

namespace Edge.Ground.Assimilation.Profiles;

/// <summary>A profile's analysis, with all that went into it.</summary>
/// <param name="Expected">Each observation as simulated from the background; NaN for one that was left out.</param>
/// <param name="ObservationSigmas">From all sources together.</param>
internal sealed record AssimilatedProfile(
    ObservedProfile Profile,
    ObservedSeries Series,
    string BackgroundName,
    AtmosphericColumn Background,
    Covariance BackgroundErrors,
    double[] Expected,
    IReadOnlyList<double> ObservationSigmas,
    Analysis Analysis)
{
    /// <summary>The indices of the observations that were left out as wild.</summary>
    public IReadOnlyList<int> Screened { get; init; } = [];

    public IReadOnlyList<string> Warnings { get; init; } = [];

    /// <summary>Of the background, and so the same for many profiles.</summary>
    public IReadOnlyList<string> Notes { get; init; } = [];

    public string Status => Analysis.Status switch
    {
        AnalysisStatus.Passed => "passed",
        AnalysisStatus.NotConverged => "not_converged",
        _ => "cost_too_high",
    };

    /// <summary>Null if it passed.</summary>
    public string? Rejection => Analysis.Status switch
    {
        AnalysisStatus.Passed => null,
        AnalysisStatus.NotConverged => $"the cost, {Analysis.Cost:F0}, had not settled after {Analysis.Iterations} iterations",
        _ => $"the cost, {Analysis.Cost:F0}, is above the χ² limit of {Analysis.CostLimit:F0} "
            + $"for {Analysis.ObservationsUsed} observations: profile and background differ by more than their errors",
    };
}
