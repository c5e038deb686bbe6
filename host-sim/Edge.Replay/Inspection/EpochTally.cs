using Edge.Navigation;
using Edge.Navigation.Finding;
using Edge.Navigation.Observations;

namespace Edge.Replay.Inspection;

/// <summary>How many epochs a log has, and at what rate.</summary>
internal sealed class EpochTally
{
    /// <summary>A longer step is a jump in time, or a pause in the log.</summary>
    private const double LongestIntervalS = 120;

    private int _lastMs;
    private int _beforeLastMs;
    private int? _steadyMs;
    private double _steppedS;
    private long _steps;

    public long Count { get; private set; }

    public double FirstGpsS { get; private set; }

    public double LastGpsS { get; private set; }

    /// <summary>Places where epochs are missing from a run at a rate that suits occultations.</summary>
    public long Gaps { get; private set; }

    /// <summary>The time that the epochs stand for, without jumps and pauses. Zero until there are two.</summary>
    public double LoggedS => _steps == 0 ? 0 : _steppedS * (_steps + 1) / _steps;

    /// <summary>The shortest that came twice in a row, which is how the finder tells the rate; or else the mean.</summary>
    public double? IntervalMs => (double?)_steadyMs ?? (_steps == 0 ? null : 1e3 * _steppedS / _steps);

    public double? HighestRateHz => 1e3 / IntervalMs;

    public bool IsFastEnough => IntervalMs <= OccultationFinder.LongestIntervalMs;

    public void Add(Sky sky)
    {
        LastGpsS = GpsWeek.SecondsFrom(0, sky.Week, sky.SecondS);
        FirstGpsS = Count++ == 0 ? LastGpsS : FirstGpsS;
        if (Count == 1 || sky.IntervalS is not (> 0 and <= LongestIntervalS))
        {
            return;
        }

        int intervalMs = (int)Math.Round(1e3 * sky.IntervalS);
        _steadyMs = intervalMs == _lastMs ? Math.Min(intervalMs, _steadyMs ?? intervalMs) : _steadyMs;
        Gaps += intervalMs == _beforeLastMs && intervalMs <= OccultationFinder.LongestIntervalMs && _lastMs > 1.5 * intervalMs
            ? 1
            : 0;
        (_beforeLastMs, _lastMs) = (_lastMs, intervalMs);
        _steppedS += sky.IntervalS;
        _steps++;
    }
}
