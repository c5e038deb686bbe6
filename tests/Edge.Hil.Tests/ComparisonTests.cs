using Edge.Hil.Checks;
using Edge.Link.Control;
using Edge.Link.Framing;
using Edge.Replay.Feeds;
using Edge.Replay.Stations;
using Edge.Replay.Targets;
using Edge.Retrieval;

namespace Edge.Hil.Tests;

/// <summary>The rig against boards that misbehave, in this process.</summary>
public sealed class ComparisonTests
{
    private static readonly Trial Setting = new("setting", Flight.Preset("setting").Recording, null);
    private static readonly StationSettings Impatient = new() { Timeout = TimeSpan.FromMilliseconds(100) };

    [Fact]
    public void OneWrongBitInAProfileFailsAndIsLocated()
    {
        CheckResult result =
            Check(packet => packet.Apid == Apid.Profile ? MockBoard.Edited(packet, 40, value => value ^ 1) : packet.Bytes);

        Assert.Equal(Verdict.Failed, result.Verdict);
        Assert.StartsWith("the profile differs from the host's at byte 40", result.Message);
    }

    [Fact]
    public void AMissingProfileFails() => Assert.Equal(
        "0 profiles came, where one was due", Check(packet => packet.Apid == Apid.Profile ? [] : packet.Bytes).Message);

    [Fact]
    public void ABoardThatFallsSilentTimesOutWithWhatWasLastHeard()
    {
        bool silent = false;
        CheckResult result =
            Check(packet => silent ? [] : (silent = packet.Apid == Apid.Profile) ? [.. packet.Bytes, 1, 2, 3] : packet.Bytes);

        Assert.Equal(Verdict.Error, result.Verdict);
        Assert.Matches(
            @"^no answer to 'ping' came in 0\.1 s; last heard: profile 0, of occultation 0, [\d.]+ s ago, then 3 bytes",
            result.Message);
    }

    [Fact]
    public void AResetThatNobodyAskedForIsAnErrorAndTheNextCheckGetsANewBoard()
    {
        int boards = 0;
        byte[]? start = null;
        byte[] StartForProfile(LinkPacket packet)
        {
            start ??= packet.Bytes;
            return packet.Apid == Apid.Profile ? start : packet.Bytes;
        }

        MockBoard Next() => (boards++ == 0 ? new MockBoard { Tamper = StartForProfile } : new()).Booted();
        using Comparison comparison = new(new Target("mock", Next, Impatient), RetrievalMode.Geometric);

        Assert.Equal("the board reset, and then started, cause PowerOn", comparison.Check(Setting).Message);
        Assert.Equal((Verdict.Passed, 2), (comparison.Check(Setting).Verdict, boards));
    }

    [Fact]
    public void ProfilesAreComparedInTheModeThatTheBoardUsedAndAcknowledged()
    {
        MockBoard board = new MockBoard(RetrievalMode.Economy).Booted();
        using Comparison comparison = new(new Target("mock", () => board, Impatient), RetrievalMode.Wave);

        // More than the store holds.
        Assert.All(Enumerable.Range(0, 10),
            _ => Assert.Matches("^the same as the host's: .* economy$", comparison.Check(Setting).Message));
        HousekeepingPacket status = new Station(board, Impatient).AskHousekeeping();
        Assert.Equal((10, 0, 0),
            (status[Housekeeping.ProfilesGood], status[Housekeeping.StoreSlotsUsed], status[Housekeeping.ProfilesNotStored]));
    }

    private static CheckResult Check(Func<LinkPacket, byte[]> tamper)
    {
        using Comparison comparison =
            new(new Target("mock", () => new MockBoard { Tamper = tamper }.Booted(), Impatient), RetrievalMode.Geometric);
        return comparison.Check(Setting);
    }
}
