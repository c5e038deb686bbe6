using Edge.Replay.Feeds;
using Edge.Retrieval;
using Edge.Simulation;

namespace Edge.Hil.Faults;

/// <summary>What a campaign may do.</summary>
/// <param name="Kinds">At least one.</param>
internal sealed record FaultSettings(IReadOnlyList<FaultKind> Kinds)
{
    public const double UsualBitErrorRate = 1e-5;

    public double BitErrorRate { get; init; } = UsualBitErrorRate;

    /// <summary>Null to draw one for each run.</summary>
    public RetrievalMode? Mode { get; init; }
}

/// <summary>Frames to send, and what then befalls the link or the board.</summary>
/// <param name="Frames">Perhaps damaged, and the first and last perhaps only in part.</param>
/// <param name="Then">A stall, a reset, or nothing.</param>
/// <param name="StallS">The length of a stall.</param>
internal sealed record Leg(IReadOnlyList<TimedFrame> Frames, FaultKind? Then = null, double StallS = 0);

/// <summary>All the choices of one run. They follow from its seed and the settings, and from nothing that a board does.</summary>
internal sealed class FaultPlan
{
    /// <summary>One run in so many is on a log, which costs as much as many others.</summary>
    public const int RunsPerLogRun = 50;

    private const double ChanceOfAnotherKind = 0.3;

    /// <summary>Less, or few profiles would be left to judge: a log has more kinds, and many of them cost the orbit.</summary>
    private const double ChanceOfAnotherKindInALog = 0.12;

    /// <summary>Longer than the payload's usual time-out.</summary>
    private const double LongestStallS = 45;
    private const double LongestBootS = 3;

    /// <summary>The state, the record and the marker, which commit a profile, are written after the rest of its frame.</summary>
    private const int CommitBytes = 12;

    private readonly int _seed;
    private readonly double _logShare;

    /// <param name="seed">Of the run.</param>
    /// <param name="settings">Of the campaign.</param>
    /// <param name="poolSize">How many occultations there are to choose from.</param>
    public FaultPlan(int seed, FaultSettings settings, int poolSize)
    {
        (_seed, BitErrorRate) = (seed, settings.BitErrorRate);
        Draws draws = new(seed, DrawStream.Mixture, variant: 1);
        Victim = draws.Integer(0, poolSize - 1);
        Witness = draws.Integer(0, poolSize - 1);
        RetrievalMode drawn = draws.OneOf(Enum.GetValues<RetrievalMode>());
        Mode = settings.Mode ?? drawn;

        // The kinds take turns. In half the runs, others may join in.
        FaultKind[] others = [.. settings.Kinds.Where(kind => !kind.NeedsALog())];
        uint period = others.Length == 0 ? 1u : RunsPerLogRun;
        IsOnALog = others.Length < settings.Kinds.Count && (uint)seed % period == 0;
        FaultKind[] turns = IsOnALog ? [.. settings.Kinds.Where(kind => !kind.SpoilsTheBoard())] : others;
        FaultKind inTurn = turns[(uint)seed / (IsOnALog ? period : 1) % turns.Length];
        double chance = draws.OneOf(0, IsOnALog ? ChanceOfAnotherKindInALog : ChanceOfAnotherKind);
        Kinds = [.. (IsOnALog ? settings.Kinds : others).Where(kind => draws.Chance(chance) || kind == inTurn)];
        _logShare = draws.Uniform(0, 1);
        RepeatsTheLog = draws.Chance(0.25);
    }

    /// <summary>Whether a receiver's log suffers the faults, in place of <see cref="Victim"/>.</summary>
    public bool IsOnALog { get; }

    /// <summary>The occultation that suffers the faults.</summary>
    public int Victim { get; }

    /// <summary>The clean one that follows.</summary>
    public int Witness { get; }

    public RetrievalMode Mode { get; }

    public IReadOnlyList<FaultKind> Kinds { get; }

    /// <summary>Whether the clean log follows the faulted one, which doubles the cost.</summary>
    public bool RepeatsTheLog { get; }

    public double BitErrorRate { get; }

    public bool Restarts => Kinds.Any(kind => kind is FaultKind.Reset or FaultKind.PowerCut);

    public T LogOf<T>(IReadOnlyList<T> logs) => logs[(int)(_logShare * logs.Count)];

    public List<Leg> Damage(IReadOnlyList<TimedFrame> frames)
    {
        // Flips come last, since they strike whatever is on the line.
        frames = Has(FaultKind.Lose) is { } losing ? LinkDamage.Lose(frames, losing) : frames;
        frames = Has(FaultKind.Repeat) is { } repeating ? LinkDamage.Repeat(frames, repeating) : frames;
        frames = Has(FaultKind.Reorder) is { } reordering ? LinkDamage.Reorder(frames, reordering) : frames;
        frames = Has(FaultKind.Noise) is { } noise && frames.Count > 0 ? LinkDamage.AddNoise(frames, noise) : frames;
        frames = Has(FaultKind.Flip) is { } flipping ? LinkDamage.Flip(frames, BitErrorRate, flipping) : frames;

        List<Leg> legs = [];
        if (Has(FaultKind.Stall) is { } stalling && frames.Count > 0)
        {
            // Either a buffer holds what falls due meanwhile, or it is lost.
            double stallS = Math.Exp(stalling.Uniform(Math.Log(0.2), Math.Log(LongestStallS)));
            (List<TimedFrame> before, frames) = LinkDamage.Break(frames, stalling.OneOf(0, stallS), stalling);
            legs.Add(new Leg(before, FaultKind.Stall, stallS));
        }

        if (Has(FaultKind.Reset) is { } resetting && frames.Count > 0)
        {
            (List<TimedFrame> before, frames) = LinkDamage.Break(frames, resetting.Uniform(0, LongestBootS), resetting);
            legs.Add(new Leg(before, FaultKind.Reset));
        }

        return [.. legs, new Leg(frames)];
    }

    /// <summary>Where the power fails, for a profile of about some length.</summary>
    /// <returns>The bytes that reach storage first, and the share of the usual latency that passes first.</returns>
    public (int AfterBytes, double AfterShare)? PowerCut(int profileBytes) => Has(FaultKind.PowerCut) is { } draws
        ? (draws.Integer(draws.OneOf(0, profileBytes), profileBytes + CommitBytes), draws.Uniform(0, 1.2))
        : null;

    /// <returns>The kind's own draws; null if the run does not have it.</returns>
    public Draws? Has(FaultKind kind) => Kinds.Contains(kind) ? new Draws(_seed, DrawStream.Mixture, variant: 2 + (int)kind) : null;
}
