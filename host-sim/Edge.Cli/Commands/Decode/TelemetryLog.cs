using Edge.Cli.Outputs;
using Edge.Cli.Shell;
using Edge.Link.Control;
using Edge.Link.Framing;
using Edge.Replay.Stations;
using Edge.Reports.Pages;

namespace Edge.Cli.Commands.Decode;

/// <summary>Writes events, housekeeping and answers as they arrive, a line of JSON each, to a file that is new in each run.</summary>
internal sealed class TelemetryLog(OutputNames names) : IDisposable
{
    private readonly Dictionary<Apid, int> _kinds = [];
    private readonly SortedDictionary<EventCode, int> _events = [];
    private string? _path;
    private StreamWriter? _file;
    private int _refusals;

    public int Count => _kinds.Values.Sum();

    /// <summary>Passes over a frame of any other kind.</summary>
    public void Add(byte[] frame, string source)
    {
        LinkPacket packet = new(frame);
        if (TelemetryJson.Line(packet, source) is not string line)
        {
            return;
        }

        string path = _path ??= names.PathFor("telemetry.jsonl", signature: null);
        OutputException.Guard(path, () =>
        {
            _file ??= new StreamWriter(new FileStream(path, FileMode.CreateNew, FileAccess.Write, FileShare.Read, bufferSize: 0))
            {
                AutoFlush = true,
                NewLine = "\n",
            };
            _file.WriteLine(line);
        });
        _kinds[packet.Apid] = _kinds.GetValueOrDefault(packet.Apid) + 1;
        _refusals += packet.Answer is { Status: not CommandStatus.Done } ? 1 : 0;
        if (packet.Event is { } happened)
        {
            _events[happened.Code] = _events.GetValueOrDefault(happened.Code) + 1;
        }
    }

    public void Summarise(Terminal terminal)
    {
        (Apid Kind, string Noun, string Detail)[] parts =
        [
            (Apid.Event, "event", $" ({string.Join(", ", _events.Select(each => $"{each.Value:N0} {each.Key}"))})"),
            (Apid.Housekeeping, "housekeeping report", ""),
            (Apid.Answer, "answer", _refusals > 0 ? $" ({_refusals:N0} refused)" : ""),
        ];
        if (Count > 0)
        {
            IEnumerable<string> counts = parts.Where(part => _kinds.ContainsKey(part.Kind))
                .Select(part => Words.Count(_kinds[part.Kind], part.Noun) + part.Detail);
            terminal.Say($"{string.Join(", ", counts)}, in {_path}");
        }
    }

    public void Dispose() => _file?.Dispose();
}
