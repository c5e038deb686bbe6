using System.Collections.Concurrent;
using System.Net;
using System.Net.Sockets;
using System.Text;
using Edge.Cli.Shell;
using Edge.Formats;

namespace Edge.Cli.Tests.Boards;

/// <summary><c>edge-ro bridge</c> in this process, and a mission control on loopback sockets of its own.</summary>
internal sealed class RunningBridge : IDisposable
{
    /// <summary>Only turns a hang into a failure.</summary>
    private static readonly TimeSpan Patience = TimeSpan.FromSeconds(60);

    private readonly CancellationTokenSource _stop = new();
    private readonly Lines _lines = new();
    private readonly UdpClient _commander = new(new IPEndPoint(IPAddress.Loopback, 0));
    private readonly Task<ExitCode> _running;
    private UdpClient _listener = new(new IPEndPoint(IPAddress.Loopback, 0));
    private int _linesSeen;

    public RunningBridge(string port)
    {
        string[] words = ["bridge", port, "--telemetry", $"{_listener.Client.LocalEndPoint}", "--commands", "0"];
        _running = OwnThread.Run(() =>
            Application.Run(words, new Terminal(_lines, _lines, () => Stream.Null, () => Stream.Null), _stop.Token));
        CommandsAt = IPEndPoint.Parse(Await("commands are taken at ").Split("taken at ")[1].Split(". ")[0]);
    }

    public IPEndPoint CommandsAt { get; }

    /// <summary>The next line, of output or error, that has these words.</summary>
    public string Await(string words)
    {
        int Find() => Array.FindIndex(_lines.All.ToArray(), _linesSeen, line => line.Contains(words, StringComparison.Ordinal));
        Assert.True(SpinWait.SpinUntil(() => Find() >= 0, Patience), $"No '{words}' in:\n{string.Join('\n', _lines.All)}");
        _linesSeen = Find() + 1;
        return _lines.All.ElementAt(_linesSeen - 1);
    }

    public void Send(byte[] datagram) => _commander.Send(datagram, CommandsAt);

    public byte[] Receive()
    {
        IPEndPoint? sender = null;
        _listener.Client.ReceiveTimeout = (int)Patience.TotalMilliseconds;
        return _listener.Receive(ref sender);
    }

    /// <summary>A socket that is joined to another refuses the bridge as a closed one would, and its port stays ours.</summary>
    public void StopListening() => _listener.Connect((IPEndPoint)_commander.Client.LocalEndPoint!);

    public void ListenAgain()
    {
        var address = (IPEndPoint)_listener.Client.LocalEndPoint!;
        _listener.Dispose();
        _listener = new UdpClient(address);
    }

    /// <returns>All that it said.</returns>
    public string[] Stop()
    {
        _stop.Cancel();
        Assert.True(_running.Wait(Patience));
        Assert.Equal(ExitCode.Done, _running.Result);
        return [.. _lines.All];
    }

    public void Dispose()
    {
        _stop.Cancel();
        _running.Wait(Patience);
        Array.ForEach<IDisposable>([_stop, _lines, _commander, _listener], each => each.Dispose());
    }

    private sealed class Lines : TextWriter
    {
        public ConcurrentQueue<string> All { get; } = [];

        public override Encoding Encoding => Encoding.UTF8;

        public override void WriteLine(string? value) => All.Enqueue(value ?? "");
    }
}
