using Edge.Physics;
using Edge.Physics.Interpolation;
using Edge.Physics.Orbits;
using Edge.Retrieval.Geometry;

namespace Edge.Formats.Recordings.Raw;

/// <summary>Checks the raw part of a recording, and splits its phase into excess phase and the rest.</summary>
internal static class RawValidator
{
    private const double LargestClockM = Wgs84.LightSpeedMPerS;
    private const double SlowestRateS = 1.5;
    private const double LongestStationGapS = 5;
    private const double StationMarginS = 4;
    private const double LowestElevationDeg = 5;

    /// <param name="recording">Sound but for its raw part, with raw phase in the place of excess phase.</param>
    /// <param name="warnings">Added to.</param>
    public static Recording Validate(Recording recording, List<string> warnings)
    {
        RawPhase raw = recording.Raw!;
        CheckClocks(raw.Epochs);
        RawOrbit receiver = RawOrbit.OfReceiver(recording);
        RawOrbit occulted = RawOrbit.OfOcculted(recording);
        if (raw.Reference is { } reference)
        {
            CheckPair(reference, "the reference satellite");
            OrbitFit referencePath = RawOrbit.OfReference(recording).Path;
            GroundStation? station = raw.Station is null ? null : Checked(raw.Station, recording, occulted.Path, referencePath);
            raw = raw with { Station = station };
        }
        else if (receiver.Path.ToS - receiver.Path.FromS > SlowestRateS * receiver.Path.Count)
        {
            warnings.Add("The clock solution comes less often than once a second, and there is no reference satellite.");
        }

        SlowSeries rangeM = new(recording.Orbit.Select(point => (point.TimeS, (point.ReceiverM - point.TransmitterM).Length)));
        double[] restM = Array.ConvertAll(recording.TimesS, stampS =>
        {
            double clockM = receiver.ClockM.At(stampS - receiver.ClockM.At(stampS) / Wgs84.LightSpeedMPerS);
            return rangeM.At(stampS - clockM / Wgs84.LightSpeedMPerS) + clockM - occulted.ClockM.At(stampS);
        });

        double[] lessM = Array.ConvertAll(restM, valueM => -valueM);
        return recording with
        {
            First = recording.First.Plus(lessM),
            Second = recording.Second.Plus(lessM),
            Raw = raw with { RangeAndClocksM = restM },
        };
    }

    private static void CheckClocks(RawEpoch[] epochs)
    {
        foreach (RawEpoch epoch in epochs)
        {
            if (Math.Abs(epoch.Receiver.ClockM) > LargestClockM || Math.Abs(epoch.Occulted.ClockM) > LargestClockM
                || Math.Abs(epoch.Reference.ClockM) > LargestClockM)
            {
                throw new InputException($"at {epoch.TimeS:G6} s a clock is more than a second off GPS time");
            }
        }
    }

    private static void CheckPair(PhasePair pair, string owner)
    {
        if (!(pair.SecondHz >= CarrierChoice.LowestHz && pair.FirstHz <= CarrierChoice.HighestHz
            && pair.FirstHz > 1.05 * pair.SecondHz))
        {
            throw new InputException(
                $"the frequencies of {owner} are {pair.FirstHz:G9} and {pair.SecondHz:G9} Hz: "
                + "both must lie between 1.1 and 2.6 GHz, the first at least 5 % above the second");
        }

        if (!pair.FirstM.Zip(pair.SecondM).Any(both => double.IsFinite(both.First + both.Second)))
        {
            throw new InputException($"{owner} never has a phase on both carriers");
        }
    }

    /// <summary>Keeps the whole epochs around the samples.</summary>
    private static GroundStation Checked(GroundStation station, Recording recording, OrbitFit occulted, OrbitFit reference)
    {
        CheckPair(station.Occulted, "the transmitter at the ground station");
        if (station.PositionM.Length is not (> 6.34e6 and < 6.39e6))
        {
            throw new InputException($"the ground station is {station.PositionM.Length / 1e3:G6} km from the Earth's centre");
        }

        if (station.ZenithDelayM is not (>= 0 and <= 3))
        {
            throw new InputException($"the ground station's zenith delay is {station.ZenithDelayM:G6} m, not 0 to 3 m");
        }

        (double fromS, double toS) = (recording.TimesS[0], recording.TimesS[^1]);
        (PhasePair a, PhasePair b) = (station.Occulted, station.Reference);
        int[] kept = [.. Enumerable.Range(0, station.TimesS.Length)
            .Where(i => station.TimesS[i] > fromS - StationMarginS && station.TimesS[i] < toS + StationMarginS)
            .Where(i => Math.Abs(a.FirstM[i]) + Math.Abs(a.SecondM[i]) + Math.Abs(b.FirstM[i]) + Math.Abs(b.SecondM[i]) < 1e12)
            .DistinctBy(i => station.TimesS[i])
            .OrderBy(i => station.TimesS[i])];
        double[] timesS = Array.ConvertAll(kept, i => station.TimesS[i]);
        double[] edgesS = [fromS, .. timesS, toS];
        if (timesS.Length < 2 || toS - fromS > SlowestRateS * timesS.Length
            || edgesS.Zip(edgesS.Skip(1)).Any(step => step.Second - step.First > LongestStationGapS))
        {
            throw new InputException(
                $"the ground station needs all four phases once a second, with no gap over {LongestStationGapS} s");
        }

        double lowestSine =
            Math.Min(station.ElevationSine(occulted.PositionM(fromS)), station.ElevationSine(reference.PositionM(fromS)));
        return lowestSine < Math.Sin(double.DegreesToRadians(LowestElevationDeg))
            ? throw new InputException($"a satellite is less than {LowestElevationDeg}° above the ground station's horizon")
            : station with { TimesS = timesS, Occulted = a.Pick(kept), Reference = b.Pick(kept) };
    }
}
