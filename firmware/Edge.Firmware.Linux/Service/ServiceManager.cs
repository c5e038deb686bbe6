using System.Globalization;
using System.Text;
using Edge.Firmware.Linux.Posix;

namespace Edge.Firmware.Linux.Service;

/// <summary>Tells systemd of the start, the stop, and that the main loop still turns: the datagrams of sd_notify(3).</summary>
internal sealed class ServiceManager : IDisposable
{
    private const byte UnixFamily = 1;
    private const int Datagram = 2;

    private readonly Descriptor? _socket;
    private readonly byte[] _address = [];
    private readonly long _keepAliveMs = long.MaxValue;
    private long _keptAliveMs = Environment.TickCount64;
    private bool _warned;

    /// <param name="environment">Gives a variable's value. Without <c>NOTIFY_SOCKET</c> nothing is sent.</param>
    public ServiceManager(Func<string, string?> environment)
    {
        if (environment("NOTIFY_SOCKET") is not ['/' or '@', ..] path)
        {
            return;
        }

        // A struct sockaddr_un, in which an abstract name begins with a zero.
        _address = [UnixFamily, 0, .. Encoding.UTF8.GetBytes(path[0] == '@' ? '\0' + path[1..] : path)];
        _socket = new Descriptor(Libc.Socket(UnixFamily, Datagram | Libc.NonBlocking, 0), path);

        bool ours = environment("WATCHDOG_PID") is not { } watched
            || watched == Environment.ProcessId.ToString(CultureInfo.InvariantCulture);
        if (ours && long.TryParse(environment("WATCHDOG_USEC"), CultureInfo.InvariantCulture, out long limitUs) && limitUs > 0)
        {
            _keepAliveMs = limitUs / 1000 / 4;
        }
    }

    public void Ready() => Send("READY=1"u8);

    public void Stopping() => Send("STOPPING=1"u8);

    /// <summary>For the main loop's thread only, as often as it likes: four are sent in each period of the watchdog.</summary>
    public void KeepAlive()
    {
        if (Environment.TickCount64 - _keptAliveMs >= _keepAliveMs)
        {
            _keptAliveMs = Environment.TickCount64;
            Send("WATCHDOG=1"u8);
        }
    }

    public void Dispose() => _socket?.Dispose();

    private void Send(ReadOnlySpan<byte> state)
    {
        if (_socket is not null && Libc.SendTo(_socket.Number, state, state.Length, 0, _address, _address.Length) < 0 && !_warned)
        {
            _warned = true;
            Log.Warning(ShellException.FromErrno(_socket.Name).Message);
        }
    }
}
