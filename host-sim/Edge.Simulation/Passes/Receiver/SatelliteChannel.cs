using Edge.Physics;
using Edge.Simulation.Geometry;
using Edge.Simulation.Passes.Orbits;

namespace Edge.Simulation.Passes.Receiver;

/// <summary>Decides when one satellite is tracked, and adds up the path of its signals.</summary>
internal sealed class SatelliteChannel(PassScenario scenario, TrueSatellite satellite, IEnumerable<PassOccultation> occultations)
{
    /// <summary>Of 5°.</summary>
    private const double MaskSine = 0.087;
    private const double ShellAboveM = 400e3;
    private const double DelayMHz2PerTecu = 40.308e16;
    private const double ZenithTroposphereM = 2.4;

    private readonly Queue<PassOccultation> toCome = new(occultations.Where(each => each.Transmitter == satellite.Id));
    private readonly CarrierLoop first =
        new(scenario, satellite.Id, satellite.Signals.FirstHz, false, satellite.DrawsOf(DrawStream.FirstNoise));
    private readonly CarrierLoop second =
        new(scenario, satellite.Id, satellite.Signals.SecondHz, true, satellite.DrawsOf(DrawStream.SecondNoise));
    private LimbPath? limb;
    private bool aboveMask;
    private (double TimeS, double ExcessM)? last;

    public static bool IsAboveMask(Vector3D receiverM, Vector3D sourceM) =>
        (sourceM - receiverM).Unit.Dot(receiverM.Unit) > MaskSine;

    /// <summary>To be called each second.</summary>
    public void Look(int timeS, Vector3D antennaM)
    {
        aboveMask = IsAboveMask(antennaM, satellite.InertialM(timeS));
        if (toCome.TryPeek(out PassOccultation? next) && timeS >= next.Followed.FromS)
        {
            limb = timeS < next.Followed.UntilS ? limb ?? new LimbPath(next) : null;
            if (limb is null)
            {
                toCome.Dequeue();
            }
        }
    }

    public void Drop()
    {
        first.Drop();
        second.Drop();
        last = null;
    }

    public void Measure(double timeS, (Vector3D PositionM, Vector3D VelocityMPerS) antenna, Crystal clock, List<PassSignal> signals)
    {
        if (!(aboveMask ? scenario.NoReferences?.Contains(timeS) != true : limb is not null))
        {
            Drop();
            return;
        }

        Sighting seen = satellite.SeenFrom(antenna.PositionM, timeS);
        (LimbEffect one, LimbEffect other) = limb?.Trace(antenna.PositionM, seen.SourceM) ?? (LimbEffect.None, LimbEffect.None);
        if (one.Intensity <= 0)
        {
            Drop();
            return;
        }

        Vector3D towards = (seen.SourceM - antenna.PositionM).Unit;
        double pathM = seen.PathM + Ellipsoid.LightSpeedMPerS * clock.AheadS
            + (scenario.Ground is null ? 0 : ZenithTroposphereM / towards.Dot(antenna.PositionM.Unit));
        double rateMPerS = (seen.VelocityMPerS - antenna.VelocityMPerS).Dot(towards) + Ellipsoid.LightSpeedMPerS * clock.Rate
            + (last is var (thenS, thenM) ? (one.ExcessPhaseM - thenM) / (timeS - thenS) : 0);
        last = (timeS, one.ExcessPhaseM);

        // The ionosphere delays the code by as much as it advances the phase.
        double ratio = Math.Pow(satellite.Signals.FirstHz / satellite.Signals.SecondHz, 2);
        double aboveM = DelayMHz2PerTecu * ContentAboveTecu(antenna.PositionM, towards) / Math.Pow(satellite.Signals.FirstHz, 2);
        double belowM = (one.ExcessPhaseM - other.ExcessPhaseM) / (ratio - 1);
        PassSignal Track(CarrierLoop loop, LimbEffect effect, double scale)
        {
            double phaseM = pathM + effect.ExcessPhaseM - scale * aboveM;
            return loop.Measure(
                timeS, phaseM, phaseM + 2 * scale * (aboveM + belowM), rateMPerS, effect.Intensity, maySlip: aboveMask);
        }

        signals.Add(Track(first, one, 1));
        if (other.Intensity > 0 && scenario.SecondCarrier)
        {
            signals.Add(Track(second, other, ratio));
        }
        else
        {
            second.Drop();
        }
    }

    /// <summary>A thin shell above the receiver, densest over the equator on the side of the inertial X axis.</summary>
    private double ContentAboveTecu(Vector3D receiverM, Vector3D towards)
    {
        double shellM = receiverM.Length + ShellAboveM, alongM = receiverM.Dot(towards);
        double chordM = Math.Sqrt(shellM * shellM - receiverM.Dot(receiverM) + alongM * alongM);
        Vector3D pierce = (receiverM + (chordM - alongM) * towards) / shellM;
        double verticalTecu = (scenario.Ground is null ? 3 : 15) * (1 + 0.5 * pierce.X - 0.4 * pierce.Z * pierce.Z);
        return scenario.IonosphereStrength * verticalTecu * shellM / chordM;
    }
}
