using Edge.Ground.Validation;
using Edge.Physics.Profiles;

namespace Edge.Ground.Tests.Validation;

public class ReferenceComparisonTests
{
    [Fact]
    public void AnErrorLinearInHeightHasTheMomentsOfAUniformDistribution()
    {
        // 86 levels 0.2 km apart about 16.5 km: the variance of n even steps of d is d²(n² − 1)/12.
        double mean = 1.65;
        double rms = Math.Sqrt(mean * mean + 0.02 * 0.02 * (86 * 86 - 1) / 12);

        BandErrors core = new ReferenceComparison(KnownErrors.OffBy(z => z / 1e4), KnownErrors.Exact()).Over(HeightBand.Core);

        Assert.Equal(mean, core.RefractivityPercent!.Mean, 1e-9);
        Assert.Equal(rms, core.RefractivityPercent.Rms, 1e-9);
        Assert.Equal(rms / 0.5, core.RefractivityPercent.RmsOverSigma!.Value, 1e-9);
        Assert.Equal(2 * mean, core.TemperatureK!.Mean, 1e-9);
        Assert.Equal(2 * rms, core.TemperatureK.Rms, 1e-9);
        Assert.Equal(2 * rms / 4, core.TemperatureK.RmsOverSigma!.Value, 1e-9);
    }

    [Theory]
    [InlineData(2000, 8000, true)]
    [InlineData(2200, 8000, false)]
    [InlineData(0, 7800, false)]
    public void BothProfilesMustReachABandsTopAndWithinOneKilometreOfItsBottom(double bottomM, double topM, bool covered)
    {
        ReferenceComparison shortSounding = new(KnownErrors.OffBy(_ => 1, bottomM, topM), KnownErrors.Exact());
        ReferenceComparison shortReference = new(KnownErrors.OffBy(_ => 1), KnownErrors.Exact(bottomM, topM));

        Assert.Equal(covered, shortSounding.Over(HeightBand.Low).RefractivityPercent is not null);
        Assert.Equal(covered, shortReference.Over(HeightBand.Low).RefractivityPercent is not null);
    }

    [Fact]
    public void AReferenceWithoutTemperatureStillScoresRefractivity()
    {
        ObservedProfile reference =
            ProfileColumns.Join([0, 60e3], KnownErrors.Exact().Refractivities(), [double.NaN, double.NaN]);

        BandErrors high = new ReferenceComparison(KnownErrors.OffBy(_ => -1), reference).Over(HeightBand.High);

        Assert.Equal(-1, high.RefractivityPercent!.Mean, 1e-9);
        Assert.Null(high.TemperatureK);
    }
}
