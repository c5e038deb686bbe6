using Edge.Cli.Batches;
using Edge.Cli.Shell;
using Edge.Formats.Text;
using Edge.Ground.Profiles;
using Edge.Ground.Validation;
using Edge.Physics.Profiles;
using Edge.Reports.Pages;
using Edge.Reports.Validation;

namespace Edge.Cli.Commands.Validate;

/// <summary>Streams profiles past the other side on all cores, and keeps the account.</summary>
internal sealed class ValidationRun
{
    private readonly Invocation _run;
    private Match? _firstUnpaired;
    private bool _toldOfDryness;
    private bool _toldOfInversion;
    private int _failures;

    public ValidationRun(Invocation run, ValidationSettings settings)
    {
        _run = run;
        Statistics = new ValidationStatistics(settings);
        Report = new ValidationReport(Statistics);
    }

    public ValidationStatistics Statistics { get; }

    public ValidationReport Report { get; }

    public void Fail(string file, string cause)
    {
        _failures++;
        Report.AddFailure(file, cause);
        _run.Fail(file, cause);
    }

    /// <param name="paths">Of the profiles.</param>
    /// <param name="others">Their partners.</param>
    /// <param name="pairs">Takes a row for each profile.</param>
    public void Compare(string[] paths, OtherSide others, Stream pairs)
    {
        Collocator collocator = new(others.Profiles, others.Backgrounds, Statistics.Settings);
        HashSet<string> named = [.. paths];

        // A reference in a folder belongs to the other side.
        IEnumerable<Attempt<Match>> attempts = ProfileSource.Find(paths)
            .Where(item => !item.Stem.EndsWith(Party.ReferenceEnding, StringComparison.Ordinal) || named.Contains(item.Name))
            .Until(_run.Stop)
            .InParallel(item => new Attempt<ProfileItem>(0, item.Name, item)
                .Then(each => each.Read())
                .Then(profile => collocator.Compare(Party.Of(item.Name, item.Stem, profile), profile)));
        using TableWriter table = new(pairs, ValidationCsv.PairsHeader);
        foreach (Attempt<Match> attempt in attempts)
        {
            if (attempt.Value is { } match)
            {
                ValidationCsv.WritePair(table, match);
                Count(match);
            }
            else if (attempt.Failure is string cause)
            {
                Fail(attempt.Source, cause);
            }
        }
    }

    /// <summary>If not, says why.</summary>
    public bool AnyPaired(string path, string otherName)
    {
        if (Report.Count(Pairing.Paired) > 0 || _run.Stop.IsCancellationRequested)
        {
            return Report.Count(Pairing.Paired) > 0;
        }

        if (_firstUnpaired is { } first)
        {
            string tried = Words.Count(Report.Count(Pairing.Alone) + Report.Count(Pairing.LeftOut), "profile");
            string advice = first.Reason.Contains(" h ", StringComparison.Ordinal) || first.Reason.Contains('°')
                ? ". --max-degrees and --max-hours widen the search"
                : "";
            _run.Fail(path, $"nothing collocates with {otherName} ({tried} tried). For {first.Profile.Name}, {first.Reason}{advice}");
        }
        else if (_failures == 0)
        {
            _run.Fail(path, "there is no profile in it");
        }

        return false;
    }

    public void Summarise(string path)
    {
        if (Report.DegradedWarning is string warning)
        {
            _run.Warn(path, $"{warning}; pairs.csv has the flags, and --good-only leaves such profiles out");
        }

        (int Count, string What)[] others =
            [(Report.Count(Pairing.Alone), "without a partner"), (Report.Count(Pairing.LeftOut), "left out"), (_failures, "failed")];
        _run.Terminal.Say(Words.Count(Report.Count(Pairing.Paired), "pair") + (Statistics.IsBinned ? ", binned" : "")
            + string.Concat(others.Where(each => each.Count > 0).Select(each => $"; {each.Count:N0} {each.What}")));
        foreach ((HeightBand band, LevelStatistics pooled) in Statistics.Bands(Group.Whole)
            .Where(each => each.Pooled.RefractivityPercent.Count > 0))
        {
            static string Spread(Moments moments, int decimals) =>
                $"{Words.Number(moments.Mean, decimals)} ± {Words.Number(moments.StandardDeviation, decimals)}";
            _run.Terminal.Say($"{band}: refractivity {Spread(pooled.RefractivityPercent, 3)} %, "
                + $"dry temperature {Spread(pooled.TemperatureK, 2)} K");
        }
    }

    private void Count(Match match)
    {
        Report.Add(match);
        if (match.Differences is null)
        {
            _firstUnpaired = _firstUnpaired?.Pairing == Pairing.Alone ? _firstUnpaired : match;
            return;
        }

        Statistics.Add(match.Profile, match.Differences);
        if (!_toldOfInversion && Array.Find([match.Profile, match.Other!], side => side.IsInverted) is { } inverted)
        {
            _toldOfInversion = true;
            _run.Note(
                inverted.Name, "it has bending alone, which is inverted to refractivity here, as it is for any other such profile");
        }

        if (match.OtherTakenAsDry && !_toldOfDryness)
        {
            _toldOfDryness = true;
            _run.Warn(match.Other!.Name, "it has no humidity and is taken as dry, so its refractivity is too low below about 10 km");
        }
    }
}
