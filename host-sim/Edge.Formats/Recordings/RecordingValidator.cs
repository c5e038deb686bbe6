using Edge.Formats.Recordings.Raw;
using Edge.Physics;
using Edge.Physics.Earth;
using Edge.Physics.Orbits;

namespace Edge.Formats.Recordings;

/// <summary>
/// The one gate between every layout and <see cref="Recording"/>: it repairs what is safe to and refuses the rest.
/// </summary>
internal static class RecordingValidator
{
    private const double MaxShareWithoutOrbit = 0.1;

    private static readonly double EarliestGpsS = GpsTime.FromUtc(new DateTime(1990, 1, 1));
    private static readonly double LatestGpsS = GpsTime.FromUtc(new DateTime(2100, 1, 1));

    public static Recording Validate(StoredRecording stored)
    {
        List<string> warnings = [.. stored.Warnings];
        RefuseTooManySamples(stored.TimesS.Length);
        (CarrierTrack first, CarrierTrack second) = CarrierChoice.BestPair(stored.Signals);
        double[] timesS = stored.TimesS;

        int[] kept = RisingSamples(timesS, first.ExcessPhaseM, second.ExcessPhaseM);
        if (kept.Length < timesS.Length)
        {
            warnings.Add($"{timesS.Length - kept.Length} samples were dropped, as repeats or for want of a time.");
        }

        CheckSpan(stored.StartGpsS, timesS, kept);
        warnings.AddRange(GpsTime.LeapSecondWarnings(GpsTime.ToUtc(stored.StartGpsS)));
        OrbitReduction orbits = new(stored.Orbits, timesS[kept[0]], timesS[kept[^1]]);
        kept = CoveredSamples(kept, timesS, first.ExcessPhaseM, orbits, warnings);
        Recording recording = new()
        {
            StartGpsS = stored.StartGpsS,
            TimesS = Pick(timesS, kept),
            First = Pick(first, kept),
            Second = Pick(second, kept),
            Orbit = orbits.ToEarthFixed(stored.StartGpsS, timesS[kept[0]], timesS[kept[^1]], warnings),
            Raw = stored.Raw?.Pick(kept),
            Transmitter = stored.Transmitter,
            Layout = stored.Layout,
            Reference = stored.Reference,
            Warnings = warnings,
        };
        return recording.Raw is null ? recording : RawValidator.Validate(recording, warnings);
    }

    public static bool IsPlausibleGpsTime(double gpsS) => gpsS >= EarliestGpsS && gpsS < LatestGpsS;

    /// <summary>For a reader to call before it takes the memory.</summary>
    public static void RefuseTooManySamples(double count)
    {
        if (count > InputLimits.MaxSamples)
        {
            throw new InputException($"the file claims {count:N0} samples, and the limit is {InputLimits.MaxSamples:N0}");
        }
    }

    private static int[] RisingSamples(double[] timesS, double[] firstM, double[] secondM)
    {
        int[] kept = new int[timesS.Length];
        int count = 0;
        for (int i = 0; i < timesS.Length; i++)
        {
            if (!double.IsFinite(timesS[i]))
            {
                continue;
            }

            int last = count > 0 ? kept[count - 1] : -1;
            if (last < 0 || timesS[i] > timesS[last])
            {
                kept[count++] = i;
            }
            else if (timesS[i] < timesS[last])
            {
                throw new InputException($"time runs backwards at sample {i + 1}, from {timesS[last]:G9} s to {timesS[i]:G9} s");
            }
            else if (!firstM[i].Equals(firstM[last]) || !secondM[i].Equals(secondM[last]))
            {
                throw new InputException(
                    $"time stands still: samples {last + 1} and {i + 1} differ, and both are at {timesS[i]:G9} s");
            }
        }

        Array.Resize(ref kept, count);
        return kept;
    }

    private static void CheckSpan(double startGpsS, double[] timesS, int[] kept)
    {
        if (kept.Length == 0)
        {
            throw new InputException("no sample has a time");
        }

        double durationS = timesS[kept[^1]] - timesS[kept[0]];
        if (durationS is < InputLimits.MinDurationS or > InputLimits.MaxDurationS)
        {
            throw new InputException(
                $"the recording lasts {durationS:G6} s, not {InputLimits.MinDurationS} to {InputLimits.MaxDurationS} s");
        }

        if (!IsPlausibleGpsTime(startGpsS + timesS[kept[0]]))
        {
            throw new InputException(double.IsNaN(startGpsS)
                ? "the start time is missing or is not a date"
                : $"the start time is implausible: {startGpsS + timesS[kept[0]]:G12} GPS seconds is not between 1990 and 2100");
        }
    }

    private static int[] CoveredSamples(
        int[] kept, double[] timesS, double[] phaseM, OrbitReduction orbits, List<string> warnings)
    {
        int tracked = 0;
        int lost = 0;
        foreach (int i in kept)
        {
            tracked += double.IsNaN(phaseM[i]) ? 0 : 1;
            lost += double.IsNaN(phaseM[i]) || orbits.Covers(timesS[i]) ? 0 : 1;
        }

        if (tracked == 0)
        {
            throw new InputException("no first-carrier phase: no sample has both a phase and a time");
        }

        if (lost > MaxShareWithoutOrbit * tracked)
        {
            throw new InputException($"the orbits do not cover the samples: {lost} of {tracked} lie outside them");
        }

        if (lost > 0)
        {
            warnings.Add($"{lost} samples were dropped because the orbits do not reach them.");
        }

        bool allCovered = orbits.Covers(timesS[kept[0]]) && orbits.Covers(timesS[kept[^1]]);
        return allCovered ? kept : Array.FindAll(kept, i => orbits.Covers(timesS[i]));
    }

    private static CarrierTrack Pick(CarrierTrack track, int[] kept) => track with
    {
        ExcessPhaseM = Pick(track.ExcessPhaseM, kept),
        SnrVv = Pick(track.SnrVv, kept),
        PhaseModelM = track.PhaseModelM is { } model && Array.Exists(model, double.IsFinite) ? Pick(model, kept) : null,
    };

    private static double[] Pick(double[] values, int[] kept) =>
        kept.Length == values.Length ? values : Array.ConvertAll(kept, i => values[i]);
}
