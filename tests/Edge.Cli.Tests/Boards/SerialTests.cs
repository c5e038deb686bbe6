using System.Xml.Linq;
using Edge.Formats;
using Edge.Hil.Boards;
using Edge.Hil.Emulation;
using Edge.Link.Framing;
using Edge.Replay.Feeds;
using Edge.Replay.Stations;
using Edge.Retrieval;

namespace Edge.Cli.Tests.Boards;

/// <summary><c>serial:PORT</c>, through System.IO.Ports and a pseudo-terminal.</summary>
public sealed class SerialTests : IDisposable
{
    private readonly ScratchFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Fact]
    public void ABoardIsNeverSentMoreThanItCanBuffer()
    {
        using CabledBoard board = new();
        (Outcome outcome, XElement report) = Rig.Hil("--target", board.Target, "--baud", "57600", "--runs", "2");

        outcome.Quietly();
        Assert.Equal((3, 0, 0, 0), report.Totals());
        Assert.InRange(board.LongestBurstBytes, Frame.LongestBytes, SerialBoard.Window + 22);
    }

    [Fact]
    public void TheHostTakesTheBoardsParametersAndMode()
    {
        using CabledBoard board = new();
        EdgeRo.Run("command", "--target", board.Target, "set", "LowestSecondCarrierM", "30000", "mode", "geometric").Quietly();

        Assert.Contains(
            "bytes, geometric", Rig.Hil(_folder.Put("a.nc", Rig.Setting), "--target", board.Target).Outcome.Quietly().Output);
    }

    [Fact]
    public void AReplayKeepsTheBoardsSequenceCountAndSaysSo()
    {
        using CabledBoard board = new(RetrievalMode.Economy);
        string recording = _folder.Put("a.nc", Rig.Setting);

        // An earlier run was cut short.
        board.TrackUnheard(ReceiverFeed.Join([.. ReceiverFeed.Frames(Rig.Rising, new FeedOptions()).Take(100)]));
        Outcome outcome = EdgeRo.Run("replay", recording, "--out", _folder["board"], "--target", board.Target);
        EdgeRo.Run("replay", recording, "--out", _folder["host"], "--mode", "economy").Quietly();

        Assert.Equal(0, outcome.ExitCode);
        Assert.Collection(
            outcome.ErrorLines,
            line => Assert.Contains("keep this board's sequence count", line),
            line => Assert.EndsWith("retrieved it in economy mode, not wave", line));
        (byte[] fromBoard, byte[] fromHost) = (File.ReadAllBytes(_folder["board/a.pkt"]), File.ReadAllBytes(_folder["host/a.pkt"]));
        Assert.Equal(1, new LinkPacket(fromBoard).SequenceCount);
        Assert.Equal(fromHost[8..^2], fromBoard[8..^2]);
    }

    [Fact]
    public void APortWithNothingOnItTimesOut()
    {
        Needs.Linux();
        using PseudoTerminal cable = new();
        string target = $"serial:{cable.Path}";

        EdgeRo.Run("command", "ping", "--target", target, "--timeout", "0.2")
            .FailedOn(target, "no answer to a ping came in 0.2 s; last heard: nothing");
    }

    [Fact]
    public async Task APulledCableIsReported()
    {
        Needs.Linux();
        using PseudoTerminal cable = new();
        string target = $"serial:{cable.Path}";
        Task<Outcome> command = OwnThread.Run(() => EdgeRo.Run("command", "ping", "--target", target));
        Assert.NotEqual(0, cable.Read(new byte[64], TimeSpan.FromMinutes(1)));
        cable.Dispose();

        (await command).FailedOn(target, "the port has gone");
    }

    [Theory]
    [InlineData("absent", "no such port")]
    [InlineData("file", "must be a serial port")]
    public void WhatIsNoPortIsRefused(string name, string cause)
    {
        File.WriteAllText(_folder["file"], "mine");
        EdgeRo.Run("command", "ping", "--target", $"serial:{_folder[name]}").FailedOn($"serial:{_folder[name]}", cause);
        Assert.Equal("mine", File.ReadAllText(_folder["file"]));
    }
}
