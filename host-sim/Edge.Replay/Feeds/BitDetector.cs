using Edge.Formats.Recordings;
using Edge.Retrieval.Geometry;

namespace Edge.Replay.Feeds;

/// <summary>
/// Tells from a carrier's phase whether navigation bits are still in it, since a file's word on that is often wrong.
/// </summary>
internal static class BitDetector
{
    /// <summary>
    /// Page's cumulative sum. A sample scores 1 on average where there are bits, 0 in noise and 0 or less in a clean signal.
    /// Noise reaches a sum S about once in exp(2 × allowance × S) samples; bits reach 30 within a second.
    /// </summary>
    private const double Allowance = 0.4;
    private const double SumIfAnnounced = 20;
    private const double SumOtherwise = 30;

    public static bool HasBits(Recording recording, CarrierTrack track)
    {
        double radPerM = Math.Tau * track.FrequencyHz / Wgs84.LightSpeedMPerS;
        double enough = track.MayHoldNavigationBits ? SumIfAnnounced : SumOtherwise;
        double[] phaseM = recording.Raw is { Reference: { } reference } raw
            ? [.. track.ExcessPhaseM.Select((excessM, i) => excessM + raw.RangeAndClocksM[i] - reference.FirstM[i])]
            : track.ExcessPhaseM;
        double sum = 0;
        for (int i = 2; i < phaseM.Length && sum < enough; i++)
        {
            // Doubling the angle wipes out the flips, so only with bits is the doubled phase the smoother one.
            double cos = Math.Cos(radPerM * (phaseM[i] - 2 * phaseM[i - 1] + phaseM[i - 2]));
            double doubledCos = 2 * cos * cos - 1;
            sum = double.IsNaN(cos) ? sum : Math.Max(0, sum + doubledCos - cos - Allowance);
        }

        return sum >= enough;
    }

    /// <summary>
    /// Whether the model's steps are mostly within a cycle of the phase's. One in other units or of the other sign is not.
    /// </summary>
    public static bool ModelFollowsPhase(CarrierTrack track)
    {
        if (track.PhaseModelM is not { } modelM)
        {
            return false;
        }

        double wavelengthM = Wgs84.LightSpeedMPerS / track.FrequencyHz;
        int balance = 0;
        for (int i = 1; i < modelM.Length; i++)
        {
            double missM = Math.Abs(track.ExcessPhaseM[i] - track.ExcessPhaseM[i - 1] - modelM[i] + modelM[i - 1]);
            balance += double.IsNaN(missM) ? 0 : missM < wavelengthM ? 1 : -1;
        }

        return balance > 0;
    }
}
