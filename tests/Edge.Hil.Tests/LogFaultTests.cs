using Edge.Hil.Boards;
using Edge.Hil.Checks;
using Edge.Hil.Faults;
using Edge.Link.Control;
using Edge.Link.Framing;
using Edge.Physics.Profiles;
using Edge.Replay.Feeds;
using Edge.Replay.Logs;
using Edge.Replay.Stations;
using Edge.Replay.Targets;
using Edge.Retrieval;

namespace Edge.Hil.Tests;

public sealed class LogFaultTests
{
    /// <summary>Simulated once for all the tests.</summary>
    internal static readonly Lazy<LogTrial>[] Logs = LogTrial.Pool();

    private static readonly Lazy<Trial>[] Pool = FaultCampaign.SimulatedPool(1);
    private static readonly FaultKind[] Every = Enum.GetValues<FaultKind>();

    [Fact]
    public void EveryKindOfFaultInEveryMakersLogLeavesNoMark()
    {
        FaultOutcome[] outcomes = Campaign(Every, Enumerable.Range(0, 60).Select(run => run * FaultPlan.RunsPerLogRun));

        Assert.Empty(outcomes.Where(each => each.Result.IsBad).Select(each => $"{each.Result.Name}: {each.Result.Message}"));
        Assert.All(outcomes, each => Assert.True(each.IsOnALog));
        Assert.All(
            Every.Where(kind => !kind.SpoilsTheBoard()).Select(kind => kind.Name()).Concat(["novatel", "septentrio", "ublox"]),
            word => Assert.Contains(outcomes, each => each.Result.Name.Contains(word, StringComparison.Ordinal)));

        // The faults do bite, and leave enough to judge.
        Assert.Contains(outcomes, each => each.Findings.Quality is null);
        Assert.InRange(outcomes.Count(each => each.Findings.Quality == SoundingQuality.Good), 15, 50);
    }

    [Theory]
    [InlineData(FaultKind.Repeat)]
    [InlineData(FaultKind.Noise)]
    internal void NoProfileIsLostTo(FaultKind kind)
    {
        IEnumerable<int> seeds = Enumerable.Range(0, 3).Select(run => 2 * run * FaultPlan.RunsPerLogRun);

        Assert.All(Campaign([kind, FaultKind.Unknown], seeds), each =>
            Assert.Equal((null, SoundingQuality.Good, true), (each.Findings.Failure, each.Findings.Quality, each.Findings.Usable)));
    }

    [Fact]
    public void OnlyAKindThatNeedsALogBringsRunsOnLogs()
    {
        static int LogRuns(params FaultKind[] kinds) =>
            Enumerable.Range(0, 1000).Count(seed => new FaultPlan(seed, new(kinds), 1).IsOnALog);

        Assert.Equal((0, 20, 1000), (LogRuns(FaultKind.Flip), LogRuns(Every), LogRuns(FaultKind.Slip)));
    }

    [Fact]
    public void AnOccultationThatIsMissedWithoutAWordIsCaught()
    {
        FaultOutcome[] Run(Func<Board>? board) => Campaign([FaultKind.FalseEphemeris], Enumerable.Range(0, 8), board);
        FaultOutcome[] lost = [.. Run(() => new SecretiveBoard(EventCode.NoEphemeris)).Where(each => each.Result.IsBad)];

        Assert.NotEmpty(lost);
        Assert.All(lost, each => Assert.EndsWith("was lost, and no event tells of it", each.Result.Message));
        Assert.DoesNotContain(Run(null), each => each.Result.IsBad);
    }

    [Fact]
    public void AProfileIsHeldAgainstTheTruthOfItsOwnSatelliteAndTime()
    {
        LogTrial log = Logs[^1].Value;
        IReadOnlyList<Sounding> sound = log.Undamaged(RetrievalMode.Geometric);

        Assert.Null(log.YardstickFor(sound[0])!.Deceit(sound[0]));
        Assert.StartsWith("a profile marked good is off by", log.YardstickFor(sound[0])!.Deceit(sound[1]));
        Assert.Null(log.YardstickFor(sound[0] with { TimeUtc = sound[0].TimeUtc.AddSeconds(18) }));
    }

    [Theory]
    [InlineData(true, "occultation 1: the profile differs from the host's at byte 40")]
    [InlineData(false, "1 profiles came, where the host gives 2")]
    public void AWrongOrMissingProfileFromALogFailsTheComparison(bool comes, string message)
    {
        byte[] Tamper(LinkPacket packet) => packet.Apid != Apid.Profile || packet.OccultationNumber != 1 ? packet.Bytes
            : comes ? MockBoard.Edited(packet, 40, value => value ^ 1)
            : [];

        Assert.StartsWith(message, Compare(new MockBoard(findsOccultations: true) { Tamper = Tamper }).Message);
    }

    [Fact]
    public void AFirmwareThatTakesNoReceiversMessagesIsToldApart() =>
        Assert.EndsWith("does its firmware find occultations?", Compare(new MockBoard()).Message);

    private static CheckResult Compare(MockBoard board)
    {
        byte[] log = ReceiverFeed.Join(Logs[^1].Value.Messages());
        using Comparison comparison = new(new Target("mock", board.Booted, new StationSettings()), RetrievalMode.Geometric);
        CheckResult result =
            comparison.Check(new LogCheck("log", () => new LogFeed(() => new(new MemoryStream(log), 4096), new()), [])).Single();
        Assert.Equal(Verdict.Failed, result.Verdict);
        return result;
    }

    private static FaultOutcome[] Campaign(FaultKind[] kinds, IEnumerable<int> seeds, Func<Board>? board = null)
    {
        Target target = new("mock", board ?? (() => new CuttableHostBoard(4, 16)), new StationSettings()) { IsSpoilable = true };
        return [.. seeds.Select(new FaultCampaign(target, new(kinds), Pool, Logs).Run)];
    }
}
