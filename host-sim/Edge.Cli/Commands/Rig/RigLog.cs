using Edge.Cli.Shell;
using Edge.Hil.Checks;
using Edge.Reports.Pages;
using Spectre.Console;
using Table = Spectre.Console.Table;

namespace Edge.Cli.Commands.Rig;

/// <summary>Keeps the rig's results, and tells the user of them as they come.</summary>
internal sealed class RigLog(Invocation run)
{
    /// <summary>In place of a target, for a file that cannot be read.</summary>
    public const string Inputs = "inputs";

    private readonly List<CheckResult> _results = [];

    public IReadOnlyList<CheckResult> Results => _results;

    public static Table Table(string[] headings, IEnumerable<string[]> rows)
    {
        Table table = new Table().Border(TableBorder.Simple);
        foreach ((int index, string heading) in headings.Index())
        {
            table.AddColumn(new TableColumn(heading) { Alignment = index == 0 ? Justify.Left : Justify.Right });
        }

        foreach (string[] row in rows)
        {
            table.AddRow(row.Select(cell => new Text(cell)));
        }

        return table;
    }

    /// <summary>Says nothing unless it is bad.</summary>
    public void Keep(CheckResult result)
    {
        result = result.Fault is { } fault ? result with { Message = Cause.Of(fault) } : result;
        _results.Add(result);
        if (result.IsBad)
        {
            run.Fail(result.Target == Inputs ? result.Name : $"{result.Target}: {result.Name}", result.Message);
        }
    }

    public void Tell(CheckResult result)
    {
        Keep(result);
        if (!result.IsBad)
        {
            string skipped = result.Verdict == Verdict.Skipped ? "skipped: " : "";
            string latency = result.Latency is { } time ? $", after {Milliseconds(time)} ms" : "";
            run.Terminal.Say($"{result.Target}: {result.Name}: {skipped}{result.Message}{latency}");
        }
    }

    public void TellAll(IEnumerable<CheckResult> results)
    {
        foreach (CheckResult result in results)
        {
            Tell(result);
        }
    }

    public void Summarise() => run.Terminal.Show(Table(
        ["Target", "Passed", "Failed", "Skipped", "Median latency, ms", "Longest, ms", "Memory"],
        _results.GroupBy(result => result.Target).Select(Row)));

    private static string Milliseconds(TimeSpan? time) => Words.Number(time?.TotalMilliseconds, 1);

    private static string[] Row(IGrouping<string, CheckResult> results)
    {
        TimeSpan?[] latencies = [.. results.Select(result => result.Latency).Where(time => time is not null).Order()];
        return
        [
            results.Key,
            Words.Number(results.Count(result => result.Verdict == Verdict.Passed)),
            Words.Number(results.Count(result => result.IsBad)),
            Words.Number(results.Count(result => result.Verdict == Verdict.Skipped)),
            Milliseconds(latencies.ElementAtOrDefault(latencies.Length / 2)),
            Milliseconds(latencies.LastOrDefault()),
            results.Max(result => result.MemoryBytes) is int bytes ? Words.Bytes(bytes) : Words.Absent,
        ];
    }
}
