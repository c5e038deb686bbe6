using Edge.Cli.Shell;
using Edge.Formats.Profiles;
using Edge.Physics.Profiles;
using Edge.Reports.Pages;
using Edge.Reports.Replay;

namespace Edge.Cli.Outputs;

/// <summary>Tells the user what came of each input: on standard error as it happens, then in a summary and in report.html.</summary>
/// <param name="run">Takes the failures.</param>
/// <param name="command">Its name, for the title.</param>
/// <param name="facts">A few short lines for the top of the page.</param>
internal sealed class RunReport(Invocation run, string command, params IReadOnlyList<string> facts)
{
    public const string Signature = "<title>edge-ro ";

    private readonly ReplayReport _page = new($"edge-ro {command}", facts);
    private readonly Dictionary<SoundingQuality, int> _counts = [];
    private int _failures;
    private long _receiverBytes;
    private long _packetBytes;

    public static bool Wrote(string file) =>
        file.EndsWith(".html", StringComparison.Ordinal) && ExistingFile.Bears(file, Signature);

    public void Add(ReportEntry entry)
    {
        Sounding sounding = entry.Sounding;
        _page.Add(entry);
        _counts[sounding.Quality] = _counts.GetValueOrDefault(sounding.Quality) + 1;
        _receiverBytes += entry.ReceiverBytes ?? 0;
        _packetBytes += sounding.Packet.Length + (sounding.CompactTwin?.Length ?? 0);
        if (sounding.Quality == SoundingQuality.Rejected)
        {
            // One line for a rejection: the warnings are in the JSON.
            IEnumerable<string> reasons = sounding.Flags
                .Where(flag => flag.Effect == SoundingQuality.Rejected)
                .Select(flag => $"{flag.Meaning.TrimEnd('.')} ({flag.Name}).");
            run.Fail(entry.Source, $"rejected: {string.Join(' ', reasons)} See {entry.Stem}{OutputKind.Json.Ending}.");
            return;
        }

        foreach (string warning in entry.Warnings)
        {
            run.Warn(entry.Source, warning);
        }
    }

    public void Fail(int order, string source, string cause)
    {
        _failures++;
        _page.AddFailure(order, source, cause);
        run.Fail(source, cause);
    }

    /// <summary>Prints how many occultations there were of each quality, and the bytes that they took.</summary>
    /// <param name="others">Counts of what gave no occultation, each with its words.</param>
    public void Summarise(params IEnumerable<(int Count, string What)> others)
    {
        int total = _counts.Values.Sum();
        IEnumerable<string> qualities = _counts.OrderBy(each => each.Key).Select(each => $"{each.Value:N0} {each.Key.Name()}");
        IEnumerable<string> rest = others.Prepend((Count: _failures, What: "failed"))
            .Where(each => each.Count > 0)
            .Select(each => $"; {each.Count:N0} {each.What}");
        string split = total > 0 ? $": {string.Join(", ", qualities)}" : "";
        run.Terminal.Say($"{Words.Count(total, "occultation")}{split}{string.Concat(rest)}");
        if (_receiverBytes > 0)
        {
            run.Terminal.Say(Traffic(_receiverBytes, _packetBytes));
        }
    }

    public void Publish(OutputNames names) => Publish(names, "report.html", _page.Write, onlyFailures: _counts.Count == 0, run);

    /// <summary>Writes a page, and prints where it is. A page of nothing but failures does not replace an earlier one.</summary>
    public static void Publish(OutputNames names, string name, Action<Stream> write, bool onlyFailures, Invocation run)
    {
        string path = names.PathFor(name, Signature);
        if (!onlyFailures || !File.Exists(path))
        {
            new FileSet().Add(path, write).Write();
            run.Terminal.Say($"Report: {path}");
        }
    }

    public static string Traffic(long receiverBytes, long packetBytes) =>
        $"{Words.Bytes(receiverBytes)} from the receiver, {Words.Bytes(packetBytes)} on the downlink: "
        + $"{(double)receiverBytes / packetBytes:N0} to 1";
}
