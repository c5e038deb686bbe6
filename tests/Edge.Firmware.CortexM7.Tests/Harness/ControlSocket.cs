using System.Net.Sockets;
using System.Text;

namespace Edge.Firmware.CortexM7.Tests.Harness;

/// <summary>A Unix socket in a test's own folder, which QEMU connects to as it starts.</summary>
internal sealed class ControlSocket : IDisposable
{
    private readonly Socket _listener = new(AddressFamily.Unix, SocketType.Stream, ProtocolType.Unspecified);
    private NetworkStream? _stream;

    public ControlSocket(string path)
    {
        Address = $"unix:{path}";
        _listener.Bind(new UnixDomainSocketEndPoint(path));
        _listener.Listen();
    }

    /// <summary>As QEMU's options spell it.</summary>
    public string Address { get; }

    private NetworkStream Stream => _stream ??= new NetworkStream(_listener.Accept(), ownsSocket: true)
    {
        ReadTimeout = (int)Bench.Patience.TotalMilliseconds,
    };

    public void Write(string text) => Stream.Write(Encoding.ASCII.GetBytes(text));

    /// <summary>All that comes before a character, which is taken too.</summary>
    public string ReadUntil(char end)
    {
        StringBuilder text = new();
        for (int next = Stream.ReadByte(); next != end; next = Stream.ReadByte())
        {
            text.Append(next >= 0 ? (char)next : throw new EndOfStreamException("QEMU has ended."));
        }

        return text.ToString();
    }

    public void Dispose()
    {
        _stream?.Dispose();
        _listener.Dispose();
    }
}
