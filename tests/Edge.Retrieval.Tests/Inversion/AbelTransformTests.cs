using Edge.Formats.NetCdf;
using Edge.Numerics;
using Edge.Retrieval.Bending;
using Edge.Retrieval.Inversion;
using MathNet.Numerics;
using MathNet.Numerics.Interpolation;

namespace Edge.Retrieval.Tests.Inversion;

public class AbelTransformTests
{
    private const double RadiusM = 6371e3;

    [Theory]
    [InlineData(RetrievalMode.Geometric)]
    [InlineData(RetrievalMode.Economy)]
    [InlineData(RetrievalMode.Wave)]
    public void ExponentialBendingGivesItsBesselFunctionWithinTwoPartsInTenThousand(RetrievalMode mode)
    {
        const double ScaleHeightM = 7e3;
        ImpactGrid grid = Grid(RadiusM, Resolution.Points(mode));
        double[] bendingRad =
            [.. Enumerable.Range(0, grid.Count).Select(level => 0.02 * Math.Exp(-grid.HeightM(level) / ScaleHeightM))];
        double[] logIndex = [.. bendingRad];

        new AbelTransform().Invert(grid, logIndex, logIndex, 0);

        // ln n = α(a) e^(a/H) K₀(a/H) / π. Above 50 km the air over the grid's top would show.
        double worst = Enumerable.Range(0, grid.LevelOver(50e3)).Max(level => Math.Abs(
            Math.PI * logIndex[level]
                / (bendingRad[level] * SpecialFunctions.BesselK0e((RadiusM + grid.HeightM(level)) / ScaleHeightM)) - 1));
        Figures.Note($"{mode}: within {100 * worst:G2} %");
        Assert.InRange(worst, 0, 2e-4);
    }

    [Fact]
    public void TheRecursionGivesTheExactWeightsAsFarAsFourThousandLevels()
    {
        ImpactGrid grid = Grid(RadiusM, 4097);
        double[] response = new double[grid.Count];
        response[^1] = RadiusM + grid.HeightM(grid.Count - 1);

        new AbelTransform().Invert(grid, response, response, 0);

        static double Weight(int k) => 4 / 3.0 * (k == 0 ? 1 : Math.Pow(k + 1, 1.5) - 2 * Math.Pow(k, 1.5) + Math.Pow(k - 1, 1.5));
        double scale = Math.Sqrt(2 * RadiusM * grid.StepM) / Math.Tau;
        double worst = Enumerable.Range(0, grid.Count).Max(k => Math.Abs(response[^(k + 1)] / (scale * Weight(k)) - 1));
        Figures.Note($"weights within {worst:G2}");
        Assert.InRange(worst, 0, 5e-5);
    }

    [Fact]
    public void TheGridIsEvenInTheSquareOfTheImpactParameter()
    {
        ImpactGrid grid = Grid(RadiusM, 896);

        Assert.All(Enumerable.Range(0, grid.Count), level =>
        {
            Assert.Equal(Math.Sqrt(RadiusM * (RadiusM + 2 * level * grid.StepM)) - RadiusM, grid.HeightM(level), 1e-3);
            Assert.Equal(level, grid.Position(grid.HeightM(level)), 1e-5);
        });
    }

    [Theory]
    [InlineData("atmPrf_C002.2007.274.03.02.G13_2007.3200_nc", RetrievalMode.Geometric)]
    [InlineData("atmPrf_C002.2007.274.03.02.G13_2007.3200_nc", RetrievalMode.Wave)]
    [InlineData("atmPrf_C002.2007.274.03.31.G28_2007.3200_nc", RetrievalMode.Geometric)]
    [InlineData("atmPrf_C002.2007.274.03.31.G28_2007.3200_nc", RetrievalMode.Wave)]
    public void RealBendingGivesUcarsRefractivityWithinThreePartsInTenThousandRms(string name, RetrievalMode mode)
    {
        using NetCdfFile file = NetCdfFile.Open(File.ReadAllBytes(Repository.Reference($"data/profiles/{name}")));
        double radiusM = 1e3 * file.Attribute("rfict")!.Number;
        double undulationM = 1e3 * file.Attribute("rgeoid")!.Number;
        ImpactGrid grid = Grid(radiusM, Resolution.Points(mode));
        LinearSpline bending = Series(file, "Impact_parm", "Opt_bend_ang", -radiusM);
        LinearSpline expected = Series(file, "MSL_alt", "Ref", undulationM);

        // The files end at 60 km. Above that, bending goes on falling as it did in their last 10 km.
        const double TopM = 59.5e3;
        double Averaged(double heightM) => heightM < TopM
            ? bending.Integrate(heightM - grid.StepM / 2, heightM + grid.StepM / 2) / grid.StepM
            : bending.Interpolate(TopM) * Math.Pow(
                bending.Interpolate(TopM) / bending.Interpolate(TopM - 10e3), (heightM - TopM) / 10e3);
        double[] values = [.. Enumerable.Range(0, grid.Count).Select(grid.HeightM).Select(Averaged)];
        int start = grid.LevelOver(5e3);
        Curve refractivity = new(grid.Count);

        new AbelTransform().Invert(grid, values, values, start);
        LevelSampler.BuildRefractivity(grid, values, start, refractivity);

        double[] errors =
            Generate.LinearRangeMap(5e3, 100, 25e3, heightM => refractivity.At(heightM) / expected.Interpolate(heightM) - 1);
        Figures.Note($"{name[^20..]} {mode}: RMS {100 * errors.Rms():G2} %, largest {100 * errors.Max(Math.Abs):G2} %");
        Assert.InRange(errors.Rms(), 0, 3e-4);

        // UCAR's levels are 3 m apart in the troposphere, and it takes the finest grid to follow every one.
        Assert.InRange(errors.Max(Math.Abs), 0, mode == RetrievalMode.Wave ? 1e-3 : 2e-3);
    }

    private static LinearSpline Series(NetCdfFile file, string kilometres, string quantity, double offsetM)
    {
        (double Km, double Value)[] points =
        [
            .. file.Require(kilometres).ReadNumbers().Zip(file.Require(quantity).ReadNumbers())
                .Where(point => double.IsFinite(point.First + point.Second)).DistinctBy(point => point.First),
        ];
        return LinearSpline.Interpolate(points.Select(point => 1e3 * point.Km + offsetM), points.Select(point => point.Value));
    }

    private static ImpactGrid Grid(double radiusM, int count)
    {
        ImpactGrid grid = new();
        grid.Lay(radiusM, count);
        return grid;
    }
}
