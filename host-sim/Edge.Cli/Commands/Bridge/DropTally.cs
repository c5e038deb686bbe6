using System.Diagnostics;
using Edge.Cli.Shell;
using Edge.Reports.Pages;

namespace Edge.Cli.Commands.Bridge;

/// <summary>
/// Counts what is dropped, by cause. The first of each is told at once and the rest now and then, so none floods a log.
/// </summary>
internal sealed class DropTally(Invocation run)
{
    private static readonly TimeSpan TellingInterval = TimeSpan.FromSeconds(10);

    private readonly OrderedDictionary<(string Source, string Noun, string Cause), Count> _counts = [];

    public IEnumerable<string> Totals =>
        _counts.Select(each => $"{Words.Count(each.Value.Dropped, each.Key.Noun)} dropped: {each.Key.Cause}");

    public void Add(string source, int count, string noun, string cause)
    {
        if (count > 0)
        {
            _counts.TryAdd((source, noun, cause), new Count());
            _counts[(source, noun, cause)].Dropped += count;
        }
    }

    public void TellWhatIsDue()
    {
        foreach (((string source, string noun, string cause), Count count) in _counts)
        {
            if (count.Dropped > count.Told && (count.Told == 0 || count.SinceTold.Elapsed >= TellingInterval))
            {
                run.Warn(source, $"{Words.Count(count.Dropped - count.Told, noun)} dropped: {cause}");
                count.Told = count.Dropped;
                count.SinceTold.Restart();
            }
        }
    }

    private sealed class Count
    {
        public long Dropped { get; set; }

        public long Told { get; set; }

        public Stopwatch SinceTold { get; } = new();
    }
}
