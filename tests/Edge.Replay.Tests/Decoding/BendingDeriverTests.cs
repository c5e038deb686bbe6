using Edge.Ground.Forward;
using Edge.Link.Control;
using Edge.Payload;
using Edge.Physics.Profiles;
using Edge.Replay.Decoding;
using Edge.Replay.Feeds;
using Edge.Retrieval;
using Edge.Simulation;

namespace Edge.Replay.Tests.Decoding;

public class BendingDeriverTests
{
    [Fact]
    public void ExponentialAirGivesTheClosedForm()
    {
        Profile profile = new(Resolution.Levels(RetrievalMode.Wave)) { TopTemperatureK = 234 };
        Resolution.LayLadder(RetrievalMode.Wave, profile.Ladder);
        (profile.Place.RadiusOfCurvatureM, profile.Refractivity.End) = (KnownAir.RadiusM, profile.Ladder.Count);
        for (int level = 0; level < profile.Ladder.Count; level++)
        {
            // ln n is exponential in n r, which is found by iteration.
            (double index, double radiusM) = (1, KnownAir.RadiusM + profile.Ladder.HeightM(level));
            for (int pass = 0; pass < 50; pass++)
            {
                index = Math.Exp(400e-6 * Math.Exp((KnownAir.RadiusM - index * radiusM) / 7e3));
            }

            profile.Refractivity.Values[level] = (float)(1e6 * (index - 1));
        }

        BendingDeriver abel = new(profile);

        Assert.Null(abel.At(KnownAir.RadiusM + 1e3));
        Assert.All(KnownAir.Impacts(2.2e3, 60e3, 170), impactM =>
            Assert.Equal(1, abel.At(impactM)!.Value.BendingRad / KnownAir.ExponentialBendingRad(impactM), 2e-3));
    }

    [Theory]
    [InlineData("setting", RetrievalMode.Wave)]
    [InlineData("moist", RetrievalMode.Wave)]
    [InlineData("tropical", RetrievalMode.Geometric)]
    [InlineData("weak", RetrievalMode.Economy)]
    public void DerivedBendingIsWithinItsSigmaOfTheTruthAndOfTheMeasuredBending(string preset, RetrievalMode mode)
    {
        SimulatedOccultation simulated = Flight.Preset(preset);
        Bench bench = new(new PayloadSettings { LargestMode = mode });
        bench.Set(Parameter.Product, (int)Product.Both);

        IReadOnlyList<Sounding> soundings = bench.Receive(ReceiverFeed.Bytes(simulated.Recording, new(mode))).Soundings;

        (Sounding compact, Sounding full) = (soundings[0], soundings[1]);
        Dictionary<double, double> measuredRad = full.Bending.ToDictionary(ray => ray.ImpactHeightM, ray => ray.BendingRad);
        double seaLevelM = full.Place!.RadiusOfCurvatureM + full.Place.UndulationM;
        double[] trueRad = new BendingOperator(seaLevelM, compact.Bending.Select(ray => ray.ImpactParameterM))
            .Apply(RefractivityProfile.Of(simulated.Truth.Levels));
        Assert.InRange(full.Bending.Count - compact.Bending.Count, 0, 2);
        foreach (var band in compact.Bending.Zip(trueRad).Where(pair => double.IsFinite(pair.Second))
            .GroupBy(pair => (int)(pair.First.ImpactHeightM / 12e3)).Where(band => band.Count() > 5))
        {
            double OverSigma(Func<BendingLevel, double, double> expectedRad) => band
                .Select(pair => (pair.First.BendingRad - expectedRad(pair.First, pair.Second)) / pair.First.BendingSigmaRad).Rms();
            (double fromTruth, double fromMeasured) =
                (OverSigma((_, truthRad) => truthRad), OverSigma((ray, _) => measuredRad[ray.ImpactHeightM]));
            Figures.Note($"From {12 * band.Key} km: {fromTruth:F2} sigma from the truth, {fromMeasured:F2} from the measurement");
            Assert.InRange(fromTruth, 0.05, 1.2);
            Assert.InRange(fromMeasured, 0, 1);
        }
    }
}
