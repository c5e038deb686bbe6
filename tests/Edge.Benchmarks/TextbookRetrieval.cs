using Edge.Formats.Recordings;
using Edge.Physics;
using Edge.Physics.Orbits;
using Edge.Replay.Feeds;
using Edge.Simulation;
using MathNet.Numerics;
using MathNet.Numerics.Interpolation;

namespace Edge.Benchmarks;

/// <summary>
/// The retrieval as the papers print it: a ray for every sample, library trigonometry, and the Abel sum in O(n²)
/// (Feng and Herman 1999, 3.3 to 3.8). It is given its geometry and its stretch of signal, and neither cleans nor codes.
/// </summary>
internal sealed class TextbookRetrieval(SimulatedOccultation occultation)
{
    private const int HalfWindow = 17;
    private const double BottomM = 9e3;
    private const double TopM = 80e3;
    private const double SecondCarrierFloorM = 25e3;

    private readonly Recording _recording = occultation.Recording;
    private readonly OrbitSampler _orbit = new(occultation.Recording.Orbit);
    private readonly double _radiusM = occultation.Place.CurvatureRadiusM;

    /// <returns>From the top down.</returns>
    public (double HeightM, double Refractivity)[] Retrieve()
    {
        Link[] links = Array.ConvertAll(_recording.TimesS, LinkAt);
        (double ImpactM, double BendingRad)[] first = [.. Rays(links, _recording.First, BottomM)];
        (double ImpactM, double BendingRad)[] second = [.. Rays(links, _recording.Second, SecondCarrierFloorM)];
        IInterpolation secondAt = Interpolate.Linear(second.Select(ray => ray.ImpactM), second.Select(ray => ray.BendingRad));
        IInterpolation firstAt = Interpolate.Linear(first.Select(ray => ray.ImpactM), first.Select(ray => ray.BendingRad));
        double factor = 1 / (Math.Pow(_recording.First.FrequencyHz / _recording.Second.FrequencyHz, 2) - 1);

        double[] impactM = [.. first.Select(ray => ray.ImpactM)];
        double[] bendingRad =
        [
            .. first.Select(ray => (ray.BendingRad, AtM: Math.Max(ray.ImpactM, second[^1].ImpactM)))
                .Select(ray => ray.BendingRad + factor * (firstAt.Interpolate(ray.AtM) - secondAt.Interpolate(ray.AtM))),
        ];
        return [.. DirectAbel(impactM, bendingRad).Zip(impactM, (log, a) => (a / Math.Exp(log) - _radiusM, 1e6 * double.ExpM1(log)))];
    }

    /// <summary>A yardstick that gave wrong answers would be no yardstick.</summary>
    public void CheckAgainstTruth()
    {
        IInterpolation truth = Interpolate.LogLinear(
            occultation.Truth.Levels.Select(level => level.AltitudeM), occultation.Truth.Levels.Select(level => level.Refractivity));
        double error = Retrieve().Where(level => level.HeightM is > 10e3 and < 20e3)
            .Max(level => Math.Abs(level.Refractivity / truth.Interpolate(level.HeightM - occultation.Place.UndulationM) - 1));
        ArgumentOutOfRangeException.ThrowIfGreaterThan(error, 0.003);
    }

    /// <summary>The logarithm of the refractive index, for bending that is straight within each shell; from the top down.</summary>
    public static double[] DirectAbel(double[] impactM, double[] bendingRad)
    {
        double[] logIndex = new double[impactM.Length];
        for (int level = 1; level < impactM.Length; level++)
        {
            double lowerRootM = 0, lowerLog = 0;
            for (int shell = level; shell > 0; shell--)
            {
                double upperM = impactM[shell - 1];
                double rootM = Math.Sqrt((upperM - impactM[level]) * (upperM + impactM[level]));
                double log = Math.Log((upperM + rootM) / impactM[level]);
                double slope = (bendingRad[shell - 1] - bendingRad[shell]) / (upperM - impactM[shell]);
                logIndex[level] += ((bendingRad[shell] - slope * impactM[shell]) * (log - lowerLog)
                    + slope * (rootM - lowerRootM)) / Math.PI;
                (lowerRootM, lowerLog) = (rootM, log);
            }
        }

        return logIndex;
    }

    private Link LinkAt(double timeS)
    {
        OrbitPoint point = _orbit.At(timeS);
        Vector3D near = point.ReceiverM - occultation.Place.CurvatureCentreM;
        Vector3D far = point.TransmitterM - occultation.Place.CurvatureCentreM;
        return new Link(near.Length, far.Length, Math.Atan2(near.Cross(far).Length, near.Dot(far)), (near - far).Length);
    }

    private IEnumerable<(double ImpactM, double BendingRad)> Rays(Link[] links, CarrierTrack track, double bottomM)
    {
        double lowestM = _radiusM + TopM;
        for (int i = HalfWindow; i < links.Length - HalfWindow && lowestM > _radiusM + bottomM; i++)
        {
            // The slope of a parabola fitted to the window.
            double moment = 0;
            for (int offset = -HalfWindow; offset <= HalfWindow; offset++)
            {
                moment += offset * track.ExcessPhaseM[i + offset];
            }

            (Link before, Link now, Link after) = (links[i - 1], links[i], links[i + 1]);
            double pathChangeM =
                6 * moment / (HalfWindow * (HalfWindow + 1) * (2 * HalfWindow + 1)) + after.DistanceM - before.DistanceM;
            double impactM = lowestM;
            for (int round = 0; round < 4; round++)
            {
                impactM = (pathChangeM
                    - (after.NearM - before.NearM) * Math.Cos(Math.Asin(impactM / now.NearM))
                    - (after.FarM - before.FarM) * Math.Cos(Math.Asin(impactM / now.FarM))) / (after.AngleRad - before.AngleRad);
            }

            if (impactM < lowestM)
            {
                lowestM = impactM;
                yield return (impactM, now.AngleRad - Math.Acos(impactM / now.NearM) - Math.Acos(impactM / now.FarM));
            }
        }
    }

    private readonly record struct Link(double NearM, double FarM, double AngleRad, double DistanceM);
}
