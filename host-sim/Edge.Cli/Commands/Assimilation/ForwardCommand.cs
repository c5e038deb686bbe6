using System.CommandLine;
using Edge.Cli.Options;
using Edge.Cli.Outputs;
using Edge.Cli.Shell;
using Edge.Formats.Backgrounds;
using Edge.Ground.Assimilation.Files;
using Edge.Ground.Assimilation.Profiles;
using Edge.Ground.Forward;
using Edge.Ground.Profiles;
using Edge.Physics;
using Edge.Physics.Profiles;
using Edge.Reports.Assimilation;
using Edge.Reports.Pages;
using Edge.Reports.Plots;

namespace Edge.Cli.Commands.Assimilation;

internal sealed class ForwardCommand : Subcommand
{
    private const int UsualLevels = 120;

    private readonly Argument<string> _profile = new("PROFILE")
    {
        Description = "A profile, such as CSV with altitude_m,refractivity; or a background, to simulate it alone",
    };

    private readonly Option<string> _out = CommonOptions.Output("CSV", "The bending angles");
    private readonly Option<int?> _message = CommonOptions.Message();
    private readonly Option<double?> _radius = CommonOptions.Number(
        "--radius",
        "M",
        "Of sea level from the centre of curvature [default: the profile's own]",
        BendingOperator.LeastRadiusM,
        BendingOperator.MostRadiusM);

    private readonly CollocationOptions _collocation = new(backgroundRequired: false);
    private readonly Option<bool> _section =
        new("--cross-section") { Description = "Trace the rays through the background's horizontal gradients" };
    private readonly Option<double?> _azimuth =
        CommonOptions.Number("--azimuth", "DEG", "From transmitter to receiver, in place of the profile's own", -360.0, 360);

    private readonly Option<int?> _levels =
        CommonOptions.Number("--levels", "N", $"That a background is put on [default: {UsualLevels}]", 20, 1000);
    private readonly Option<string> _weights =
        new("--weights") { Description = "Also write weighting functions", HelpName = "CSV" };
    private readonly Option<string> _report = new("--report") { Description = "Also write a page of plots", HelpName = "HTML" };

    public ForwardCommand()
        : base("forward", "Simulate bending angles from a profile's refractivity, or from a background")
    {
        Add(_profile);
        AddOptions([_out, _message, _radius, .. _collocation.Options, _section, _azimuth, _levels, _weights, _report]);
    }

    public override void Run(ParseResult given, Invocation run)
    {
        string path = given.GetRequiredValue(_profile);
        IEnumerable<string> tables = StemFamilies.TablesBeside(path).Where(table => !IsEarlierOutput(given, table));
        CheckOutputs(given, new ProtectedFiles(ProtectedFiles.Under([path, .. tables, .. _collocation.Backgrounds(given)])));
        BackgroundSet? backgrounds = _collocation.Backgrounds(given).Length > 0 ? _collocation.Open(given, run) : null;
        if (backgrounds is null && run.AnyFailed)
        {
            return;
        }

        try
        {
            Forward(given, run, path, backgrounds);
        }
        catch (Exception fault) when (fault is InputException or UnusableInputException)
        {
            run.Fail(path, Cause.Of(fault));
        }
    }

    /// <summary>A file that is no profile may be a background, which is then simulated for its own sake.</summary>
    private (ObservedProfile Profile, BackgroundSet? Backgrounds) Read(
        ParseResult given, Invocation run, string path, BackgroundSet? backgrounds)
    {
        int? message = given.GetValue(_message);
        try
        {
            return (ProfileSource.ReadOne(path, message), backgrounds);
        }
        catch (InputException fault) when (backgrounds is null && message is null && fault.Remedy != Remedy.ChooseMessage)
        {
            List<string> causes = [];
            BackgroundSet alone = _collocation.Member.Open(given, run, [path], (_, cause) => causes.Add(cause));
            if (alone.Members.Count == 0 && causes.Find(cause => !BackgroundSource.IsForeign(cause)) is string asBackground)
            {
                throw new InputException(asBackground);
            }

            if (alone.Members.Count == 0)
            {
                throw;
            }

            return (new ObservedProfile { Format = "background" }, alone);
        }
    }

    /// <summary>With --out STEM.bending.csv, the last run's output would pass for the profile's observed bending.</summary>
    private bool IsEarlierOutput(ParseResult given, string table) =>
        ExistingFile.Entry(table) == ExistingFile.Entry(given.GetRequiredValue(_out))
        && ExistingFile.Bears(table, "impact_parameter_m,impact_height_m,bending_rad"u8)
        && !ExistingFile.Bears(table, "bending_sigma_rad"u8);

    private void CheckOutputs(ParseResult given, ProtectedFiles inputs)
    {
        string[] paths = [.. new[] { _out, _weights, _report }.Select(given.GetValue).OfType<string>()];
        if (paths.Contains("") || paths.DistinctBy(path => ExistingFile.Target(path)).Count() < paths.Length)
        {
            throw new UsageException("--out, --weights and --report each need a file of their own");
        }

        Array.ForEach(paths, path => inputs.RequireFreeFile(path));
    }

    private void Forward(ParseResult given, Invocation run, string path, BackgroundSet? backgrounds)
    {
        (ObservedProfile profile, backgrounds) = Read(given, run, path, backgrounds);
        profile = _collocation.Placing(given)(profile) with { AzimuthDeg = given.GetValue(_azimuth) ?? profile.AzimuthDeg };
        if (StemFamilies.TablesBeside(path).Any(table => IsEarlierOutput(given, table)))
        {
            profile = profile with { Bending = [] };
        }

        double radiusM = given.GetValue(_radius) ?? ForwardRun.SeaLevelRadiusM(profile)
            ?? throw new UsageException($"{path} gives no radius of curvature, so --radius is required");
        if (given.GetValue(_section) && backgrounds is null)
        {
            throw new UsageException("--cross-section needs a --background with horizontal gradients");
        }

        Collocation? source = backgrounds is null ? null : new(backgrounds, profile, _collocation.ReachOf(given));
        ForwardRun result = source is null
            ? ForwardRun.OfProfile(profile, radiusM)
            : ForwardRun.OfBackground(profile, radiusM, source, given.GetValue(_levels) ?? UsualLevels, given.GetValue(_section));
        string[] facts =
            [$"Profile: {path}", $"Air: {source?.Name ?? "its own refractivity"}", $"Radius: {Words.Number(radiusM)} m"];
        result.Warnings.InsertRange(0, profile.Caveats);
        Write(given, result, profile, curvatureM: given.GetValue(_radius) ?? profile.RequireRadiusOfCurvatureM(), facts);
        result.Warnings.ForEach(warning => run.Warn(path, Cause.Advised(warning)));
        result.Notes.ForEach(note => run.Note(path, note));
        if (!ExistingFile.IsStandardOutput(given.GetRequiredValue(_out)))
        {
            run.Terminal.Say($"{Words.Count(result.Rays.Count, "ray")} from {Words.Kilometres(result.Rays[0].HeightM)} "
                + $"to {Words.Kilometres(result.Rays[^1].HeightM)} in {given.GetValue(_out)}");
        }
    }

    private void Write(ParseResult given, ForwardRun result, ObservedProfile profile, double curvatureM, string[] facts) =>
        new FileSet()
        .AddNamed(given.GetValue(_weights), stream => Tables.WriteWeights(stream, result.WeightingFunctions()))
        .AddNamed(given.GetValue(_report), stream => ForwardReport.Write(stream, result, facts, _weights.Name))
        .AddNamed(given.GetValue(_out), stream => Tables.WriteBending(stream, result, profile, curvatureM))
        .Write();
}
