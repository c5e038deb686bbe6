using Edge.Link.Control;
using Edge.Link.Framing;
using Edge.Replay.Stations;

namespace Edge.Payload.Tests;

/// <summary>A downlink with little room or none, and the time that goes down with reports.</summary>
public class DownlinkTests
{
    [Fact]
    public void AStallStopsNoStoringAndAllThatItCostIsToldAfterwards()
    {
        Bench bench = Traffic.WithStorage(new MemoryStorage(3));
        bench.Room = 0;
        bench.Payload.ReportStart(ResetCause.Watchdog, 0);
        bench.MakeProfiles(5);

        bench.Room = null;
        bench.Wait(1);

        // Two profiles found the store full, and each had an event.
        LinkPacket[] heard = [.. bench.Sent.Select(frame => new LinkPacket(frame))];
        Assert.Equal([(int)ResetCause.Watchdog], bench.Events(EventCode.Started));
        Assert.Equal((EventCode.DownlinkStalled, 4, 2), (heard[1].Event!.Code, heard[1].Event!.Value, heard[1].Event!.Detail));
        Assert.Equal((4, 2), (heard[2].Housekeeping![Housekeeping.FramesUnsent], heard[2].Housekeeping![Housekeeping.ProfilesUnsent]));
        Assert.Equal(Traffic.WithStorage(new MemoryStorage(3)).MakeProfiles(3), bench.SentAs(Apid.Profile));
        Assert.Equal([0, 1, 2], bench.Events(EventCode.ProfileStored));
    }

    [Fact]
    public void AResendGoesAProfileAtATimeWhileWorkGoesOnAndIsAnsweredLast()
    {
        Bench bench = Traffic.WithStorage(new MemoryStorage(8));
        byte[][] stored = bench.MakeProfiles(4);
        bench.Sent.Clear();

        bench.Room = Downlink.IdleRoomBytes;
        bench.Receive([.. Wire.Command(Opcode.Resend, CommandPacket.AllProfiles), .. Wire.Command(Opcode.Ping)]);
        Assert.Equal([stored[0]], bench.Sent);
        Assert.Equal(CommandStatus.Done, bench.Acknowledge(stored[0]));
        Assert.Equal(CommandStatus.Busy, bench.Command(Opcode.Resend, 1).Status);
        bench.MakeProfiles(1);
        Assert.Equal(4, bench.Status()[Housekeeping.StoreSlotsUsed]);
        for (int turn = 0; turn < 5; turn++)
        {
            bench.Room = Downlink.IdleRoomBytes;
            Assert.Equal(turn == 4, bench.Payload.SendWaiting());
        }

        Assert.Equal([0, 1, 2, 3, 4], bench.SentAs(Apid.Profile).Select(Wire.SequenceCountOf));
        Assert.Equal(
            [(Opcode.Resend, CommandStatus.Done, 4), (Opcode.Ping, CommandStatus.Done, 0)],
            bench.Sent[^2..].Select(frame => new LinkPacket(frame).Answer!)
                .Select(answer => (answer.Opcode, answer.Status, answer.Value)));
        Assert.Equal(0, bench.Status()[Housekeeping.FramesUnsent]);
    }

    [Fact]
    public void ReportsCarryTheTimeOfTheLastStartPacketAndTheTicksSince()
    {
        Bench bench = new();
        bench.Wait(5);
        Assert.Equal(0, bench.Status()[Housekeeping.GpsTimeS]);

        bench.Receive(Flight.Frames("setting").Take(1)).Wait(31);

        int startS = (int)Flight.Preset("setting").Recording.StartGpsS;
        Assert.Equal(startS + 31, bench.Status()[Housekeeping.GpsTimeS]);
        Assert.InRange(Wire.EventIn(Assert.Single(bench.SentAs(Apid.Event))).GpsTimeS - startS, 30, 31);
    }

    [Theory]
    [InlineData(1167264018.9, "2017-01-01T00:00:00Z")]
    [InlineData(2208988800.0, "2050-01-04T23:59:42Z")]
    [InlineData(-5, null)]
    [InlineData(5e9, null)]
    public void TheGroundShowsTheTimeAsUtc(double gpsS, string? utc)
    {
        Bench bench = new();
        bench.Payload.Part<Telemetry>().KnowTime(gpsS);
        bench.Payload.ReportStart(ResetCause.PowerOn, 0);

        LinkPacket packet = new(bench.Sent[0]);
        Assert.Equal("started, cause PowerOn" + (utc is null ? "" : $" ({utc})"), TelemetryWords.Of(packet));
        Assert.Contains($"\"time_utc\":{(utc is null ? "null" : $"\"{utc}\"")}", TelemetryJson.Line(packet, ""));
    }
}
