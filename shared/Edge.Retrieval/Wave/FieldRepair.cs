using Edge.Numerics;

namespace Edge.Retrieval.Wave;

/// <summary>
/// Makes a record fit to transform: fills short gaps, takes out the slips that cannot be interference, and finds its end.
/// </summary>
internal static class FieldRepair
{
    /// <summary>Two lost frames in a row. A longer gap ends the record.</summary>
    private const double LongestGapS = 1.1;

    private const double SlopeS = 0.25;

    /// <summary>
    /// Interference swings the phase only in a fade, and over several samples. A lone jump in a steady signal is the
    /// receiver's.
    /// </summary>
    private const double SmallestJumpM = 0.035;
    private const double CalmM = 0.008;
    private const double SteadyShare = 0.75;

    /// <summary>No ray's phase moves this much more in one sample than in the last.</summary>
    private const double WildM = 1;

    /// <summary>Repairs from one sample on, going down.</summary>
    /// <returns>One past the last sample that can be used.</returns>
    public static int Repair(FieldRecord record, int start, int end, double intervalS, double wavelengthM)
    {
        int longestGap = Scalar.Round(LongestGapS / intervalS);
        int slopeSamples = Scalar.Max(2, Scalar.Round(SlopeS / intervalS));
        for (int i = start + 1; i < end; i++)
        {
            if (record.SnrTenths[i] != 0)
            {
                continue;
            }

            int after = i;
            while (after < end && record.SnrTenths[after] == 0)
            {
                after++;
            }

            if (after == end || after - i > longestGap)
            {
                end = i;
                break;
            }

            Fill(record, i, after, MeanStepM(record, i - 1, -1, slopeSamples), MeanStepM(record, after + 1, 1, slopeSamples),
                wavelengthM);
        }

        for (int i = start + 3; i + 3 < end; i++)
        {
            double jumpM = (double)record.StepM[i] - record.StepM[i - 1];
            if (jumpM is > SmallestJumpM or < -SmallestJumpM)
            {
                RemoveJump(record, i, jumpM, wavelengthM);
            }
        }

        return end;
    }

    /// <summary>Over the unbroken samples from one on, going either way; <see cref="Scalar.Missing"/> if there are none.</summary>
    private static double MeanStepM(FieldRecord record, int from, int direction, int most)
    {
        double sumM = 0;
        int count = 0;
        for (int i = from;
            count < most && i > 0 && i < record.Count && record.SnrTenths[i] != 0 && record.SnrTenths[i - 1] != 0; i += direction)
        {
            sumM += record.StepM[i];
            count++;
        }

        return count == 0 ? Scalar.Missing : sumM / count;
    }

    /// <summary>
    /// The steps run evenly from the slope before to the slope after, and a parabola takes up what is left of a cycle.
    /// </summary>
    private static void Fill(FieldRecord record, int first, int after, double beforeM, double afterM, double wavelengthM)
    {
        int steps = after - first + 1;
        double changeM = record.StepM[after];
        beforeM = beforeM != Scalar.Missing ? beforeM : afterM != Scalar.Missing ? afterM : changeM / steps;
        afterM = afterM != Scalar.Missing ? afterM : beforeM;
        double restM = changeM - 0.5 * steps * (beforeM + afterM);
        restM = Scalar.Clamp(restM - wavelengthM * Scalar.Round(restM / wavelengthM), -wavelengthM, wavelengthM);
        int snrBefore = record.SnrTenths[first - 1];
        int snrAfter = record.SnrTenths[after];
        for (int step = 0; step < steps; step++)
        {
            double share = 6.0 * (step + 1) * (steps - step) / (steps * (steps + 1.0) * (steps + 2));
            record.StepM[first + step] = (float)(beforeM + (afterM - beforeM) * (step + 0.5) / steps + restM * share);
            record.SnrTenths[first + step] = (ushort)Scalar.Max(1, snrBefore + (snrAfter - snrBefore) * (step + 1) / steps);
        }
    }

    private static void RemoveJump(FieldRecord record, int i, double jumpM, double wavelengthM)
    {
        float[] stepsM = record.StepM;
        ushort[] snr = record.SnrTenths;
        double expectedM = 0.5 * ((double)stepsM[i - 1] + stepsM[i + 2]);
        bool calm = Scalar.Abs((double)stepsM[i - 1] - stepsM[i - 2]) < CalmM
            && Scalar.Abs((double)stepsM[i + 2] - stepsM[i - 1]) < 2 * CalmM;
        bool steady = Scalar.Min(snr[i - 1], snr[i]) > SteadyShare * Scalar.Max(snr[i - 3], snr[i + 2]);
        if (Scalar.Abs(jumpM) > WildM || (calm && steady))
        {
            double halfCycleM = 0.5 * wavelengthM;
            double missM = stepsM[i] - expectedM;
            double restM = missM - halfCycleM * Scalar.Round(missM / halfCycleM);
            stepsM[i] = calm ? (float)(expectedM + (Scalar.Abs(restM) < CalmM ? restM : 0)) : stepsM[i - 1];
        }
    }
}
