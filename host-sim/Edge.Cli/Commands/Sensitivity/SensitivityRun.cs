using Edge.Cli.Batches;
using Edge.Cli.Options;
using Edge.Cli.Outputs;
using Edge.Cli.Shell;
using Edge.Formats.Profiles;
using Edge.Formats.Recordings;
using Edge.Ground.Sensitivity;
using Edge.Physics.Interpolation;
using Edge.Reports.Pages;
using Edge.Reports.Sensitivity;
using Edge.Retrieval;
using Spectre.Console;

namespace Edge.Cli.Commands.Sensitivity;

/// <param name="Recording">Unspoiled.</param>
/// <param name="WithOtherNoise">Null unless it is simulated.</param>
/// <param name="Changes">What each trial did to it.</param>
internal sealed record Spoiled(
    Recording Recording, Func<int, Recording>? WithOtherNoise, IReadOnlyList<(Perturbation, Polyline?)> Changes);

/// <summary>Pools the experiments over all the occultations, and works out the covariance of the first.</summary>
internal sealed class SensitivityRun(Invocation run, Experiments experiments, RetrievalMode mode)
{
    private readonly Effects _effects = new();
    private (string Name, Spoiled Occultation)? _first;

    /// <summary>Any thread may call this.</summary>
    public Spoiled Spoil(Recording recording, Func<int, Recording>? withOtherNoise) =>
        new(recording, withOtherNoise, experiments.Run(recording, mode));

    public void Pool(IEnumerable<Attempt<Spoiled>> attempts)
    {
        foreach (Attempt<Spoiled> attempt in attempts)
        {
            if (attempt.Value is not { } spoiled)
            {
                run.Fail(attempt.Source, attempt.Failure!);
                continue;
            }

            spoiled.Recording.Warnings.ToList().ForEach(warning => run.Warn(attempt.Source, warning));
            _first ??= (attempt.Source, spoiled);
            _effects.Add(spoiled.Changes);
        }
    }

    public void Publish(OutputNames names, int runs, bool simulated)
    {
        if (_first is not var (name, occultation))
        {
            return;
        }

        ProfileCovariance? covariance = Covariance(name, occultation, runs);
        string[] facts =
        [
            Words.Count(_effects.Occultations, simulated ? "simulated occultation" : "recording"),
            $"Mode: {mode.Name()}",
            $"Covariance of {name}",
        ];
        string page = names.PathFor("sensitivity.html", SensitivityReport.Title);
        FileSet files = new();
        files.Add(names.PathFor("sensitivity.csv", Effects.Header), _effects.WriteCsv);
        if (covariance is not null)
        {
            files.Add(
                names.PathFor("covariance.nc", CovarianceNetCdf.Title),
                stream => CovarianceNetCdf.Write(stream, covariance, name));
        }

        files.Add(page,
            stream => SensitivityReport.Write(stream, _effects, experiments.BoundaryM, covariance, facts));
        files.Write();
        Summarise(facts[0], covariance);
        run.Terminal.Say($"Report: {page}");
    }

    private ProfileCovariance? Covariance(string name, Spoiled occultation, int runs)
    {
        Attempt<ProfileCovariance> attempt = new Attempt<Spoiled>(0, name, occultation).Then(each =>
            ProfileCovariance.Of(each.Recording, each.WithOtherNoise, runs, run.Stop));
        if (attempt.Failure is string cause)
        {
            run.Fail(name, $"no covariance: {cause}");
        }

        return attempt.Value;
    }

    private void Summarise(string subject, ProfileCovariance? covariance)
    {
        if (_effects.Rejections > 0)
        {
            run.Warn(
                "sensitivity",
                $"the payload rejected {Words.Count(_effects.Rejections, "spoiled occultation")}, which the means lack");
        }

        var cells = SensitivityReport.Cells(_effects).ToList();
        Spectre.Console.Table table = new Spectre.Console.Table().Border(TableBorder.None).AddColumn("Fault");
        table.AddColumns(
            [.. cells.Select(cell => cell.Heading).Prepend("Size").Select(heading => new TableColumn(heading).RightAligned())]);
        foreach (Perturbation trial in _effects.Trials)
        {
            table.AddRow(
                [SensitivityReport.Name(trial.Fault), SensitivityReport.Size(trial), .. cells.Select(cell => cell.Cell(trial))]);
        }

        run.Terminal.Say($"Change of dry temperature in K, for {subject}");
        run.Terminal.Show(table);
        foreach ((string name, string value, string detail) in SensitivityReport.Headlines(_effects))
        {
            run.Terminal.Say($"{name}: {value} ({detail})");
        }

        foreach (QuantityErrors errors in covariance?.Quantities.Where(each => each.MonteCarlo is not null) ?? [])
        {
            (double ratio, double miss) = errors.Propagated.Against(errors.MonteCarlo!, ProfileCovariance.Checked);
            run.Terminal.Say($"Covariance of {errors.Name.Replace('_', ' ')} at {ProfileCovariance.Checked}: "
                + $"{Words.Count(covariance!.Runs, "run")} give "
                + $"{Words.Number(ratio, 2)} of its sigmas, and correlations within {Words.Number(miss, 2)} RMS");
        }
    }
}
