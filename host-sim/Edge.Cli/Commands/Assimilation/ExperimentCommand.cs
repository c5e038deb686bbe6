using System.CommandLine;
using Edge.Cli.Options;
using Edge.Cli.Outputs;
using Edge.Cli.Shell;
using Edge.Ground.Assimilation;
using Edge.Ground.Assimilation.Experiment;
using Edge.Ground.Assimilation.Files;
using Edge.Reports.Assimilation;
using Edge.Reports.Pages;

namespace Edge.Cli.Commands.Assimilation;

internal sealed class ExperimentCommand : Subcommand
{
    private const int PapersMembers = 500;

    private readonly Option<string> _out = CommonOptions.OutputFolder();
    private readonly Option<int?> _members =
        CommonOptions.Number("--members", "N", $"Of the ensemble [default: {PapersMembers}]", 2, 100_000);
    private readonly Option<int?> _seed =
        CommonOptions.Number("--seed", "S", "Of the random draws [default: 1]", 0, 2_000_000_000);
    private readonly Choice<ObservationErrorModel> _errors = new(
        "--errors",
        "Of the observations: the paper's, or those that assimilate uses",
        [ObservationErrorModel.Paper, ObservationErrorModel.Bending],
        NameOf,
        ObservationErrorModel.Paper);

    public ExperimentCommand()
        : base("experiment", "Test the 1D-Var on a simulated ensemble, as Palmer et al. (2000) did") =>
        AddOptions(_out, _members, _seed, _errors);

    public override void Run(ParseResult given, Invocation run)
    {
        OutputNames names = new(new OutputFolder(given.GetRequiredValue(_out)), new ProtectedFiles([]));
        (int seed, ObservationErrorModel budget) = (given.GetValue(_seed) ?? 1, _errors.Chosen(given));
        Ensemble ensemble;
        try
        {
            ensemble = Ensemble.Run(given.GetValue(_members) ?? PapersMembers, seed, budget, run.Stop);
        }
        catch (OperationCanceledException)
        {
            return;
        }

        Studies studies = new(Member.Example(seed, budget));
        string[] facts = ["Simulated data", $"Seed: {seed}", $"Observation errors: {NameOf(budget)}"];
        string page = names.PathFor("experiment.html", "<title>edge-ro experiment");
        string members = names.PathFor("experiment.members.csv", "member,latitude_deg,converged,passed,");
        string errors =
            names.PathFor("experiment.errors.csv", "altitude_m,temperature_background_error_k,temperature_actual_error_k,");
        new FileSet()
            .Add(members, stream => Tables.WriteMembers(stream, ensemble))
            .Add(errors, stream => Tables.WriteEnsembleErrors(stream, ensemble))
            .Add(page, stream => ExperimentReport.Write(stream, ensemble, studies, facts))
            .Write();
        foreach (Fact headline in ExperimentReport.Headlines(ensemble))
        {
            run.Terminal.Say($"{headline.Name}: {headline.Value} ({headline.Detail})");
        }

        run.Terminal.Say($"Report: {page}");
    }

    private static string NameOf(ObservationErrorModel budget) => budget == ObservationErrorModel.Paper ? "paper" : "default";
}
