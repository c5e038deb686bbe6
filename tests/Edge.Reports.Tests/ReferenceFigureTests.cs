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

    private static (double, int, double, double, double) Rounded(PooledLayer layer) =>
        (layer.AltitudeM, layer.Profiles, Math.Round(layer.Mean, 6), Math.Round(layer.Deviation, 6),
            Math.Round(layer.StatedSigma, 6));
}
