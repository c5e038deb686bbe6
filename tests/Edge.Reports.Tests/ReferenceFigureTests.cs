using Edge.Ground.Validation;
using Edge.Reports.Replay;

namespace Edge.Reports.Tests;

public class ReferenceFigureTests
{
    [Fact]
    public void PooledLayersOfTwoConstantErrorsHaveTheirMeanAndHalfTheirDistance()
    {
        PooledDifferences pool = new();
        pool.Add(new ReferenceComparison(KnownErrors.OffBy(_ => 3), KnownErrors.Exact()).RefractivityPercent);
        pool.Add(new ReferenceComparison(KnownErrors.OffBy(_ => -1, bottomM: 5e3), KnownErrors.Exact()).RefractivityPercent);

        Assert.Equal((4500, 1, 3, 0, 0.5), Rounded(pool.Layers()[4]));
        Assert.Equal((5500, 2, 1, 2, 0.5), Rounded(pool.Layers()[5]));
    }

    [Fact]
    public void BendingOfAThinExponentialAtmosphereMatchesItsClosedForm()
    {
        const double RadiusM = 6371e3;
        double[] heightsM = [35_030, 42_000, 55_555];

        double[] bendingRad = ReferenceBending.Rad(KnownErrors.Exact(), RadiusM, heightsM.Select(heightM => RadiusM + heightM));

        // α = (n − 1)√(2πa/H), with the first term in the ray's own curvature.
        foreach ((double heightM, double angleRad) in heightsM.Zip(bendingRad))
        {
            double excess = 300e-6 * Math.Exp(-heightM / 7e3);
            double radii = (RadiusM + heightM) / 7e3;
            Assert.Equal(1, angleRad / (excess * Math.Sqrt(Math.Tau * radii) * (1 + Math.Sqrt(2) * excess * radii)), 1e-3);
        }
    }

    private static (double, int, double, double, double) Rounded(PooledLayer layer) =>
        (layer.AltitudeM, layer.Profiles, Math.Round(layer.Mean, 6), Math.Round(layer.Deviation, 6), Math.Round(layer.StatedSigma, 6));
}
