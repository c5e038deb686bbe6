using Edge.Cli.Batches;
using Edge.Cli.Outputs;
using Edge.Cli.Shell;
using Edge.Ground.Assimilation.Profiles;
using Edge.Ground.Profiles;
using Edge.Physics.Profiles;
using Edge.Reports.Assimilation;
using Edge.Reports.Pages;

namespace Edge.Cli.Commands.Assimilation;

/// <summary>Assimilates profiles on all cores, and writes and reports them in the order of the inputs.</summary>
internal sealed class AssimilationBatch(
    ProfileAssimilator assimilator,
    Func<ObservedProfile, ObservedProfile> place,
    AnalysisFormat[] formats,
    OutputFolder folder,
    OutputNames names,
    Invocation run)
{
    private readonly AssimilationReport _report =
        new([$"Background: {assimilator.Backgrounds.Name}", $"{assimilator.Levels} levels"]);
    private readonly HashSet<string> _notesGiven = [];
    private int _passed;
    private int _passedDegraded;
    private int _rejected;
    private int _failed;

    public void Run(string[] paths)
    {
        // An earlier analysis in an input folder is not a new profile, though its BUFR would read as one.
        var attempts = ProfileSource.Find(paths)
            .Where(item => paths.Contains(item.Name) || !AnalysisFormat.Wrote(item.Name))
            .Until(run.Stop)
            .InParallel(item => new Attempt<ProfileItem>(0, item.Name, item).Then(Assimilate));
        foreach (Attempt<Finished> attempt in attempts)
        {
            if (attempt.Then(finished => Store(attempt.Source, finished)).Failure is string cause)
            {
                _failed++;
                _report.AddFailure(attempt.Source, cause);
                run.Fail(attempt.Source, cause);
            }
        }

        int total = _passed + _rejected + _failed;
        if (total == 0 && !run.Stop.IsCancellationRequested)
        {
            Array.ForEach(paths, path => run.Fail(path, "there is no profile in it"));
            return;
        }

        run.Terminal.Say($"{Words.Count(total, "profile")}: {_passed:N0} passed, {_rejected:N0} rejected, {_failed:N0} failed"
            + (_passedDegraded > 0 ? $"; of those that passed, {_passedDegraded:N0} came marked as degraded" : ""));
        RunReport.Publish(names, "assimilation.html", _report.Write, onlyFailures: _failed == total, run);
    }

    private Finished? Assimilate(ProfileItem item)
    {
        if (item.Read() is not { } profile)
        {
            return null;
        }

        AssimilatedProfile result = assimilator.Assimilate(place(profile));
        AnalysisFormat[] written = result.Rejection is null ? formats : [AnalysisFormat.NetCdf];
        return new Finished(
            item.Stem, result, [.. written.Select(format => (format, FileSet.Render(stream => format.Write(stream, result))))]);
    }

    private Finished Store(string source, Finished finished)
    {
        AssimilatedProfile result = finished.Result;
        string stem = Write(finished);
        _report.Add(stem, result);
        if (result.Rejection is string cause)
        {
            _rejected++;
            result.Profile.Caveats.ToList().ForEach(caveat => run.Warn(source, caveat));
            run.Fail(source, $"rejected: {cause}. See {stem}{AnalysisFormat.NetCdf.Ending}.");
            return finished;
        }

        _passed++;
        _passedDegraded += result.Profile.Quality == SoundingQuality.Degraded ? 1 : 0;
        IEnumerable<string> ofFiles = formats.Select(format => format.Warning(result)).OfType<string>().Where(_notesGiven.Add);
        foreach (string warning in result.Warnings.Concat(ofFiles))
        {
            run.Warn(source, Cause.Advised(warning));
        }

        string[] renamed = stem == finished.Stem ? [] : [OutputNames.Clash(stem, finished.Stem)];
        foreach (string note in result.Notes.Where(_notesGiven.Add).Concat(renamed))
        {
            run.Note(source, note);
        }

        return finished;
    }

    /// <summary>An earlier analysis under the stem is removed, so that no file of it passes for one of this.</summary>
    private string Write(Finished finished)
    {
        string[] endings = [.. AnalysisFormat.All.Select(format => format.Ending)];
        string stem = names.Claim(finished.Stem, endings, each =>
            !finished.Files.Any(file => ExistingFile.IsForeign(folder[each + file.Format.Ending], file.Format.Signature)));
        FileSet files = new();
        Array.ForEach([.. endings.Select(ending => folder[stem + ending]).Where(AnalysisFormat.Wrote)], path => files.Remove(path));
        Array.ForEach(finished.Files, file => files.Add(folder[stem + file.Format.Ending], stream => stream.Write(file.Content)));
        files.Write();
        return stem;
    }

    private sealed record Finished(string Stem, AssimilatedProfile Result, (AnalysisFormat Format, byte[] Content)[] Files);
}
