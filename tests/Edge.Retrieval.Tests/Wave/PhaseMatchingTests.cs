using System.Numerics;
using Edge.Formats.Recordings;
using Edge.Physics;
using Edge.Physics.Orbits;
using Edge.Physics.Profiles;
using Edge.Replay.Feeds;
using Edge.Simulation;

namespace Edge.Retrieval.Tests.Wave;

/// <summary>
/// The transform against phase matching summed directly, with exact geometry for every impact parameter and no FFT.
/// </summary>
public class PhaseMatchingTests
{
    private const double BandM = 600;
    private const double StepM = 20;

    [Theory]
    [InlineData("moist", 450e3)]
    [InlineData("moist-rising", 800e3)]
    public void BendingThroughMultipathIsThatOfTheDirectSum(string preset, double receiverAltitudeM)
    {
        // At 200 Hz the sum needs no interpolation between samples.
        SimulatedOccultation simulated = Simulator.Run(Scenarios.Named(preset) with
        {
            SampleRateHz = 200,
            ThermalNoise = false,
            IonosphereStrength = 0,
            ReceiverAltitudeM = receiverAltitudeM,
        });
        Sounding sounding = Flight.Replay(simulated.Recording, RetrievalMode.Wave);
        FieldSample[] samples = FieldSample.AllUnder(simulated, sounding.Place!);

        Assert.True(simulated.MultipathTopImpactM > simulated.Place.CurvatureRadiusM + 4e3);
        foreach (double bottomM in (double[])[3400, 4200, 5000, 6000, 8000, 10000])
        {
            // Means over a band, since the levels are 100 m apart and the layers are finer.
            BendingLevel[] band =
                [.. sounding.Bending.Where(level => level.ImpactHeightM >= bottomM && level.ImpactHeightM <= bottomM + BandM)];
            double ours = band.Zip(band[1..], (lower, upper) => 0.5 * (lower.BendingRad + upper.BendingRad)).Average();
            double direct = Enumerable.Range(0, (int)(BandM / StepM))
                .Average(i => MatchedBendingRad(samples, band[0].ImpactParameterM + (i + 0.5) * StepM));
            Assert.InRange(ours / direct, 0.99, 1.01);
        }
    }

    private static double MatchedBendingRad(FieldSample[] samples, double impactM)
    {
        Complex sum = 0, moment = 0;
        foreach (FieldSample sample in samples)
        {
            double bendingRad = sample.AngleRad - Math.Acos(impactM / sample.NearM) - Math.Acos(impactM / sample.FarM);
            double pathM = Math.Sqrt(sample.NearM * sample.NearM - impactM * impactM)
                + Math.Sqrt(sample.FarM * sample.FarM - impactM * impactM) + impactM * bendingRad;
            Complex term = Complex.FromPolarCoordinates(sample.Amplitude, sample.Wavenumber * (sample.PathM - pathM));
            sum += term;
            moment += bendingRad * term;
        }

        return (moment / sum).Real;
    }

    private readonly record struct FieldSample(double NearM, double FarM, double AngleRad, double PathM, double Amplitude,
    double Wavenumber)
    {
        /// <summary>Those whose straight line is under 10 km, faded in from there, about a centre that is fixed in space.</summary>
        public static FieldSample[] AllUnder(SimulatedOccultation simulated, SoundingPlace place)
        {
            Recording recording = simulated.Recording;
            OrbitSampler orbit = new(recording.Orbit);
            return
            [
                .. recording.TimesS.Select((timeS, i) =>
                {
                    OrbitPoint point = orbit.At(timeS);
                    Vector3D centreM = place.CentreOfCurvatureM.TurnedAboutZ(-7.292115e-5 * (timeS - simulated.GrazingTimeS));
                    (Vector3D near, Vector3D far) = (point.ReceiverM - centreM, point.TransmitterM - centreM);
                    double distanceM = (near - far).Length;
                    double depthM = place.RadiusOfCurvatureM + 10e3 - near.Cross(far).Length / distanceM;
                    double taper = Math.Pow(double.SinPi(0.5 * Math.Clamp(Math.Min(depthM, 170e3 - depthM) / 8e3, 0, 1)), 2);
                    return new FieldSample(
                        near.Length,
                        far.Length,
                        Math.Atan2(near.Cross(far).Length, near.Dot(far)),
                        distanceM + recording.First.ExcessPhaseM[i],
                        taper * recording.First.SnrVv[i],
                        2 * Math.PI * recording.First.FrequencyHz / 299792458);
                }).Where(sample => sample.Amplitude > 0),
            ];
        }
    }
}
