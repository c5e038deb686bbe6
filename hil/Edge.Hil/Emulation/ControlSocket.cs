using System.Net.Sockets;
using System.Text;
using Edge.Replay.Targets;

namespace Edge.Hil.Emulation;

/// <summary>A Unix socket in a temporary folder of its own, which QEMU connects to as it starts.</summary>
internal sealed class ControlSocket : IDisposable
{
    private static readonly TimeSpan Patience = TimeSpan.FromMinutes(2);

    private readonly DirectoryInfo _folder = Directory.CreateTempSubdirectory("edge-ro-rig-");
    private readonly Socket _listener = new(AddressFamily.Unix, SocketType.Stream, ProtocolType.Unspecified);
    private NetworkStream? _stream;

    public ControlSocket()
    {
        string path = Path.Join(_folder.FullName, "qemu");
        Address = $"unix:{path.Replace(",", ",,", StringComparison.Ordinal)}";
        _listener.Bind(new UnixDomainSocketEndPoint(path));
        _listener.Listen();
    }

    /// <summary>As QEMU's options spell it.</summary>
    public string Address { get; }

    private NetworkStream Stream => _stream ??= _listener.Poll(Patience, SelectMode.SelectRead)
        ? new NetworkStream(_listener.Accept(), ownsSocket: true) { ReadTimeout = (int)Patience.TotalMilliseconds }
        : throw new TargetException("QEMU did not connect to its control socket");

    public void Write(string text) => Stream.Write(Encoding.ASCII.GetBytes(text));

    /// <summary>All that comes before a character, which is taken too.</summary>
    public string ReadUntil(char end)
    {
        StringBuilder text = new();
        for (int next = Stream.ReadByte(); next != end; next = Stream.ReadByte())
        {
            text.Append(next >= 0 ? (char)next : throw new TargetException("QEMU has ended"));
        }

        return text.ToString();
    }

    public void Dispose()
    {
        _stream?.Dispose();
        _listener.Dispose();
        _folder.Delete(recursive: true);
    }
}
