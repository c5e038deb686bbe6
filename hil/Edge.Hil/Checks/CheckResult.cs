using Edge.Physics;

namespace Edge.Hil.Checks;

internal enum Verdict
{
    Passed,

    /// <summary>The payload did the wrong thing.</summary>
    Failed,

    /// <summary>The check could not be finished: the target is missing, silent or dead, or the input is unreadable.</summary>
    Error,
    Skipped,
}

/// <summary>What came of one check on one target.</summary>
/// <param name="Target">Its name.</param>
/// <param name="Name">Of the check.</param>
/// <param name="Verdict">Whether it passed.</param>
/// <param name="Message">One line: what was seen, or why it did not pass.</param>
internal sealed record CheckResult(string Target, string Name, Verdict Verdict, string Message)
{
    public TimeSpan Duration { get; init; }

    /// <summary>From the occultation's end to its profile.</summary>
    public TimeSpan? Latency { get; init; }

    /// <summary>What housekeeping said that the firmware had in use.</summary>
    public int? MemoryBytes { get; init; }

    /// <summary>Behind an error, for whoever can advise on it.</summary>
    public InputException? Fault { get; init; }

    public bool IsBad => Verdict is Verdict.Failed or Verdict.Error;
}
