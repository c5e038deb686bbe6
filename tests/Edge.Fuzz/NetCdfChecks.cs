using Edge.Formats.NetCdf;
using Edge.Formats.Recordings;
using Edge.Physics;

namespace Edge.Fuzz;

/// <summary>For any bytes, the netCDF reader gives values or a one-line refusal, within the heap limit of this project.</summary>
internal static class NetCdfChecks
{
    /// <summary>What the seeds that are not recordings hold. The reader finds by name, and cannot list.</summary>
    private static readonly string[] Names =
    [
        "filled", "packed", "table", "small", "unwritten", "scalar", "name", "text", "shorts", "only", "big",
        "swapped", "zipped", "pair", "label", "note", "plain", "fixed", "extensible", "outside", "loop", "detour",
        "compact/plain", "compact/loop", "compact/external", "dense/plain", "dense/loop", "dense/external",
    ];

    public static void Read(byte[] input)
    {
        Attempt(() => RecordingReader.Read(input));
        Attempt(() =>
        {
            using NetCdfFile file = NetCdfFile.Open(input);
            Array.ForEach(Names, name => Attempt(() => file.Scalar(name)));
        });
    }

    private static void Attempt(Action read)
    {
        try
        {
            read();
        }
        catch (InputException refusal) when (refusal.GetBaseException() is not OutOfMemoryException)
        {
            Promise.That(!refusal.Message.Any(char.IsControl), "a refusal is one line");
        }
    }
}
