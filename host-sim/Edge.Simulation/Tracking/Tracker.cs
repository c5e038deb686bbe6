using System.Numerics;
using Edge.Formats.Recordings;
using Edge.Formats.Recordings.Raw;
using Edge.Physics;
using Edge.Simulation.Geometry;
using Edge.Simulation.Propagation;
using MathNet.Numerics;

namespace Edge.Simulation.Tracking;

/// <summary>What a receiver makes of a clean signal: thermal noise, offsets, drift, slips, gaps and a lost carrier.</summary>
internal sealed class Tracker(Scenario scenario, CleanSignal signal)
{
    private const double RunAwayMPerS2 = 0.05;
    private const double LargestDrawnOffsetM = 50;

    public Recording Record()
    {
        var offsets = new Draws(scenario.Seed, DrawStream.PhaseOffsets);
        double firstOffsetM = offsets.Uniform(-LargestDrawnOffsetM, LargestDrawnOffsetM);
        double secondOffsetM = offsets.Uniform(-LargestDrawnOffsetM, LargestDrawnOffsetM);
        CarrierTrack first = Follow(signal.First, scenario.FirstSnrVv, scenario.FirstPhaseOffsetM ?? firstOffsetM);
        CarrierTrack second = Follow(signal.Second, scenario.SecondSnrVv, scenario.SecondPhaseOffsetM ?? secondOffsetM);
        double[] smoothM = SmoothPhaseM(first, signal.First);

        if (scenario.SecondLoss is CarrierLoss loss)
        {
            Lose(second, signal.Second.ImpactHeightM, loss);
        }

        if (scenario.LoopDrift is { } drift)
        {
            Drift(first, drift);
        }

        foreach (Slip slip in scenario.Slips)
        {
            CarrierTrack track = slip.Carrier == Carrier.First ? first : second;
            AddSlip(track.ExcessPhaseM, track.FrequencyHz, slip);
        }

        if (scenario.ThermalNoise)
        {
            AddNoise(first, signal.First, DrawStream.FirstNoise);
            AddNoise(second, signal.Second, DrawStream.SecondNoise);
        }

        if (scenario.OpenLoop is { } loop)
        {
            first = NavigationBits.Add(first, smoothM, signal, scenario, loop);
        }

        int[] kept = TrackedSamples();
        int number = scenario.TransmitterNumber ?? new Draws(scenario.Seed, DrawStream.Transmitter).Integer(1, 24);
        return new Recording
        {
            StartGpsS = signal.StartGpsS,
            TimesS = Pick(signal.TimesS, kept),
            First = Pick(first, kept),
            Second = Pick(second, kept),
            Orbit = [.. signal.Orbit],
            Raw = signal.Raw is { } raw ? (raw with { Reference = FollowReference(raw.Reference) }).Pick(kept) : null,
            Transmitter = new(scenario.Signals.System, number),
            Layout = "simulated",
        };
    }

    private static double WavelengthM(CarrierTrack track) => Ellipsoid.LightSpeedMPerS / track.FrequencyHz;

    private static double[] Pick(double[] values, int[] samples) => Array.ConvertAll(samples, i => values[i]);

    private static CarrierTrack Pick(CarrierTrack track, int[] samples) => track with
    {
        ExcessPhaseM = Pick(track.ExcessPhaseM, samples),
        SnrVv = Pick(track.SnrVv, samples),
        PhaseModelM = track.PhaseModelM is { } modelM ? Pick(modelM, samples) : null,
    };

    private static double[] SmoothPhaseM(CarrierTrack track, CleanCarrier clean) =>
        [.. track.ExcessPhaseM.Select((phaseM, i) => phaseM - (clean.OpenLoopResidualRad?[i] ?? 0) * WavelengthM(track) / Math.Tau)];

    private PhasePair? FollowReference(PhasePair? clean)
    {
        if (clean is null || scenario.Raw is not { } tracking)
        {
            return null;
        }

        var draws = new Draws(scenario.Seed, DrawStream.ReferenceNoise, scenario.NoiseSeed);
        double noiseVv = scenario.ThermalNoise ? Math.Sqrt(scenario.SampleRateHz) : 0;
        double[] Tracked(Carrier carrier, double[] cleanM, double frequencyHz, double snrVv)
        {
            double metresPerRad = Ellipsoid.LightSpeedMPerS / (frequencyHz * Math.Tau);
            double[] phaseM =
                Array.ConvertAll(cleanM, valueM => valueM + metresPerRad * (snrVv + noiseVv * draws.ComplexNormal()).Phase);
            foreach (Slip slip in tracking.ReferenceSlips.Where(slip => slip.Carrier == carrier))
            {
                AddSlip(phaseM, frequencyHz, slip);
            }

            return phaseM;
        }

        return clean with
        {
            FirstM = Tracked(Carrier.First, clean.FirstM, clean.FirstHz, tracking.ReferenceFirstSnrVv),
            SecondM = Tracked(Carrier.Second, clean.SecondM, clean.SecondHz, tracking.ReferenceSecondSnrVv),
        };
    }

    private CarrierTrack Follow(CleanCarrier carrier, double freeSpaceSnrVv, double offsetM) => new(
        carrier.FrequencyHz,
        [.. carrier.ExcessPhaseM.Zip(signal.TimesS, (phaseM, timeS) => phaseM + offsetM + scenario.DriftMPerS * timeS)],
        Array.ConvertAll(carrier.Amplitude, amplitude => amplitude * freeSpaceSnrVv));

    private void Lose(CarrierTrack track, double[] impactHeightM, CarrierLoss loss)
    {
        int lostSamples = 0;
        for (int k = 0; k < impactHeightM.Length; k++)
        {
            int i = scenario.Rising ? impactHeightM.Length - 1 - k : k;
            if (impactHeightM[i] < loss.ImpactHeightM)
            {
                double lostS = ++lostSamples / scenario.SampleRateHz;
                (track.ExcessPhaseM[i], track.SnrVv[i]) = loss.Kind switch
                {
                    LossKind.Noise => (track.ExcessPhaseM[i], 0),
                    LossKind.RunAway => (track.ExcessPhaseM[i] + RunAwayMPerS2 * lostS * lostS / 2, track.SnrVv[i]),
                    _ => (double.NaN, double.NaN),
                };
            }
        }
    }

    /// <summary>How long after the loop began to drift each sample is, counted downwards; negative above that.</summary>
    private double[] DriftingS(LoopDrift drift)
    {
        double fromS = signal.TimesS[signal.SampleAt(Moment.AtHeight(drift.ImpactHeightM))];
        return Array.ConvertAll(signal.TimesS, timeS => scenario.Rising ? fromS - timeS : timeS - fromS);
    }

    private void Drift(CarrierTrack track, LoopDrift drift)
    {
        double[] driftingS = DriftingS(drift);
        double[] phaseM = track.ExcessPhaseM;
        int last = Math.Clamp(Array.IndexOf(driftingS, 0), 1, phaseM.Length - 2);
        double lastM = phaseM[last];
        double rateMPerS = (phaseM[last + 1] - phaseM[last - 1]) / (driftingS[last + 1] - driftingS[last - 1]);
        foreach (int i in Enumerable.Range(0, phaseM.Length).Where(i => driftingS[i] > 0))
        {
            phaseM[i] = double.Lerp(lastM + rateMPerS * driftingS[i], phaseM[i], drift.FollowedShare);
            track.SnrVv[i] *= drift.AmplitudeShare;
        }
    }

    private void AddSlip(double[] phaseM, double frequencyHz, Slip slip)
    {
        for (int i = signal.SampleAt(slip.At); i < phaseM.Length; i++)
        {
            phaseM[i] += slip.HalfCycles * (Ellipsoid.LightSpeedMPerS / frequencyHz) / 2;
        }
    }

    // On the scale of SNR in 1 Hz, each quadrature of one sample carries noise of √rate. A ray's phase is read within half a
    // cycle of the noise-free one, so noise alone never slips. A wave's is unwrapped about the model, and slips in deep fades.
    private void AddNoise(CarrierTrack track, CleanCarrier clean, DrawStream stream)
    {
        var draws = new Draws(scenario.Seed, stream, scenario.NoiseSeed);
        double noiseVv = Math.Sqrt(scenario.SampleRateHz);
        double metresPerRad = WavelengthM(track) / Math.Tau;
        double[] errorRad = new double[track.SnrVv.Length];
        for (int i = 0; i < errorRad.Length; i++)
        {
            double gain = scenario.Interference?.NoiseGainAt(signal.TimesS[i]) ?? 1;
            Complex measured = track.SnrVv[i] + gain * noiseVv * draws.ComplexNormal();
            errorRad[i] = measured.Phase;
            track.SnrVv[i] = measured.Magnitude / (scenario.Interference is { NoiseIsMeasured: true } ? gain : 1);
        }

        if (clean.OpenLoopResidualRad is double[] residualRad)
        {
            double[] noisyRad = Generate.Map2(residualRad, errorRad, (residual, error) => residual + error);
            OpenLoop.Unwrap(noisyRad, scenario.Rising);
            errorRad = Generate.Map2(noisyRad, residualRad, (noisy, residual) => noisy - residual);
        }

        for (int i = 0; i < errorRad.Length; i++)
        {
            track.ExcessPhaseM[i] += metresPerRad * errorRad[i];
        }
    }

    private int[] TrackedSamples()
    {
        IEnumerable<int> kept = Enumerable.Range(0, signal.TimesS.Length);
        foreach (Gap gap in scenario.Gaps)
        {
            int from = signal.SampleAt(gap.From);
            int to = from + (int)Math.Round(gap.DurationS * scenario.SampleRateHz);
            kept = kept.Where(i => i < from || i >= to);
        }

        if (scenario.LoopDrift is { } drift)
        {
            double[] driftingS = DriftingS(drift);
            kept = kept.Where(i => driftingS[i] <= drift.DurationS);
        }

        int[] samples = [.. kept];
        return samples.Length > 0 ? samples : throw new InputException("the Gaps leave no sample");
    }
}
