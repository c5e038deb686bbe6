using Edge.Numerics;

namespace Edge.Payload.Tracking;

/// <summary>
/// The time by which silence is measured. The board's own clock moves it, and so does the progress of any occultation,
/// so time-outs work the same when a file is read a thousand times faster than it was recorded.
/// </summary>
internal sealed class LinkClock
{
    /// <summary>No one step counts for more. Time in which the payload was too busy to listen is not silence.</summary>
    private const double LongestStepS = 2;

    private double _nowS;

    public void Advance(double elapsedS) => _nowS += Scalar.Min(elapsedS, LongestStepS);

    public void Begin(Presence presence, int number, double progressS)
    {
        presence.Busy = true;
        presence.Number = number;
        presence.ProgressS = progressS;
        presence.ReckonedS = _nowS;
        presence.HeardS = _nowS;
    }

    /// <summary>Each occultation keeps its own reckoning and the clock follows the foremost, so a second counts only once.</summary>
    public void Hear(Presence presence, double progressS)
    {
        presence.ReckonedS += Scalar.Clamp(progressS - presence.ProgressS, 0, LongestStepS);
        presence.ProgressS = Scalar.Max(presence.ProgressS, progressS);
        _nowS = Scalar.Max(_nowS, presence.ReckonedS);
        presence.HeardS = _nowS;
    }

    public double SilenceS(Presence presence) => _nowS - presence.HeardS;
}
