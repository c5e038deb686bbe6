using System.Net.Sockets;
using System.Text;
using Edge.Firmware.Linux.Service;
using Edge.Firmware.Linux.Store;
using Edge.Formats;
using Edge.Link.Control;
using Edge.Link.Framing;
using Edge.Payload;

namespace Edge.Firmware.Linux.Tests;

public sealed class ServiceTests : IDisposable
{
    private readonly ScratchFolder _folder = new();
    private readonly Lazy<Socket> _manager = new(() => new Socket(AddressFamily.Unix, SocketType.Dgram, ProtocolType.Unspecified));

    private Socket Manager => _manager.Value;

    public void Dispose()
    {
        if (_manager.IsValueCreated)
        {
            Manager.Dispose();
        }

        _folder.Dispose();
    }

    [Theory]
    [InlineData("")]
    [InlineData("@")]
    public void TheManagerHearsReadyThenKeepAlivesThenStopping(string abstractMark)
    {
        using ChildProcess payload = Start(abstractMark + _folder["notify"]);
        Assert.Equal(["READY=1", "WATCHDOG=1", "WATCHDOG=1"], Notices().Take(3));
        Assert.True(payload.Send(UnixSignal.Terminate));
        Assert.Equal("STOPPING=1", Notices().First(notice => notice != "WATCHDOG=1"));
        Assert.Equal(0, payload.Finish().ExitCode);
    }

    [Fact]
    public void KeepAlivesStopWhileTheMainLoopIsStuck()
    {
        using ChildProcess payload = Start(_folder["notify"]);
        Assert.Equal(["READY=1", "WATCHDOG=1"], Notices().Take(2));

        // The answers overfill the unread downlink. Silence is ten missed keep-alives.
        payload.Input.Write(Uplink.Join(Enumerable.Repeat(Uplink.Command(Opcode.SendHousekeeping), 1000)));
        for (int heard = 0; Manager.Poll(TimeSpan.FromSeconds(1), SelectMode.SelectRead); heard++)
        {
            Assert.Equal("WATCHDOG=1", Notices().First());
            Assert.True(heard < 100, "The keep-alives go on.");
        }

        Assert.Equal(1000, new Listener(payload.Output).Frames().Where(frame => frame.Apid == Apid.Answer).Take(1000).Count());
        Assert.Equal("WATCHDOG=1", Notices().First());
    }

    [Fact]
    public void AWatchdogThatSystemdReportsReachesTheGround()
    {
        File.WriteAllText(_folder["result"], "watchdog\n");
        Outcome outcome = Published.Run(
            [Published.Firmware(), "--receiver", "-", "--downlink", "-", "--store", _folder["store"]],
            ("EDGE_RO_RESULT_FILE", _folder["result"]));
        Assert.Equal((int)ResetCause.Watchdog, Assert.Single(Listener.Parse(outcome.Bytes, Apid.Event)).Event.Value);
    }

    [Theory]
    [InlineData(null, true, ResetCause.PowerOn)]
    [InlineData("", false, ResetCause.PowerOn)]
    [InlineData("oom-kill", false, ResetCause.Allocation)]
    [InlineData("core-dump", false, ResetCause.Fault)]
    [InlineData("success", true, ResetCause.Requested)]
    public void ANewBootIsAPowerOnUnlessSystemdHasSeenARunSince(string? result, bool stopped, ResetCause expected) =>
        Assert.Equal(expected, StartCause.Judge(result, new RunNote(Guid.AllBitsSet, stopped), Guid.Empty));

    [Fact]
    public void SystemdFindsNothingWrongWithTheUnit()
    {
        string unit = File.ReadAllText(Path.Combine(Repository.Root, "firmware/Edge.Firmware.Linux/deploy/edge-ro-payload.service"));
        File.WriteAllText(_folder["edge-ro-payload.service"], unit.Replace("/usr/local/bin/edge-ro-payload", Published.Firmware()));
        Outcome outcome = Published.Run([Needs.Program("systemd-analyze"), "verify", _folder["edge-ro-payload.service"]]);
        Assert.Equal(0, outcome.ExitCode);
        Assert.DoesNotContain("edge-ro-payload", outcome.Error);
    }

    private ChildProcess Start(string socket)
    {
        string firmware = Published.Firmware();
        Manager.Bind(new UnixDomainSocketEndPoint(socket[0] == '@' ? '\0' + socket[1..] : socket));
        Manager.ReceiveTimeout = (int)Published.Patience.TotalMilliseconds;
        return Published.Start(
            [firmware, "--receiver", "-", "--downlink", "-"], ("NOTIFY_SOCKET", socket), ("WATCHDOG_USEC", "200000"));
    }

    private IEnumerable<string> Notices()
    {
        byte[] datagram = new byte[256];
        while (true)
        {
            yield return Encoding.ASCII.GetString(datagram, 0, Manager.Receive(datagram));
        }
    }
}
