namespace Edge.Numerics.Tests;

public class ElementaryFunctionTests
{
    private const int Draws = 200_000;

    [Fact]
    public void SoftwareRootHasTheHardwaresBitsForMillionsOfNormalNumbers()
    {
        Random random = new(1);
        long least = BitConverter.DoubleToInt64Bits(2.2250738585072014e-308);
        long most = BitConverter.DoubleToInt64Bits(double.MaxValue);

        AssertSameRoots(Enumerable.Range(0, 3_000_000)
            .Select(i => i % 3 == 0 ? BitConverter.Int64BitsToDouble(random.NextInt64(least, most)) : 1 + 3 * random.NextDouble()));
    }

    [Fact]
    public void SoftwareRootHasTheHardwaresBitsAroundEveryPowerOfTwo()
    {
        double[] edges = [.. Enumerable.Range(-1021, 2045).SelectMany(power => Around(Math.ScaleB(1, power))), double.MaxValue];

        AssertSameRoots(edges);
    }

    [Fact]
    public void SoftwareRootHasTheHardwaresBitsWhereRoundingIsHardest()
    {
        // The product of two neighbours has a root almost exactly halfway between them.
        Random random = new(2);

        AssertSameRoots(Enumerable.Range(0, 100_000).Select(_ => 1 + random.NextDouble())
            .SelectMany(root => Around(root * Math.BitIncrement(root)).Concat(Around(root * root))));
    }

    [Fact]
    public void ExpIsWithinFourteenDigits() =>
        Assert.InRange(LargestError(-200, 200, x => Scalar.Exp(x) / Math.Exp(x) - 1), 0, 2e-14);

    [Fact]
    public void LogIsWithinFourteenDigits() =>
        Assert.InRange(
            LargestError(
                -8.8, 8.8, x => (Scalar.Log(Math.Exp(x * x * x)) - Math.Log(Math.Exp(x * x * x))) / (1 + Math.Abs(x * x * x))),
            0,
            1e-14);

    [Fact]
    public void SineAndCosineAreWithinThirteenDigitsForFiftyTurns()
    {
        Assert.InRange(LargestError(-315, 315, x => Angle.Sin(x) - Math.Sin(x)), 0, 1e-13);
        Assert.InRange(LargestError(-315, 315, x => Angle.Cos(x) - Math.Cos(x)), 0, 1e-13);
    }

    [Theory]
    [InlineData(1e-30)]
    [InlineData(1)]
    [InlineData(4e7)]
    public void ArcTangentIsWithinFifteenDigitsInEveryQuadrant(double radius) =>
        Assert.InRange(LargestError(-Math.PI, Math.PI, x => Angle.Atan2(radius * Math.Sin(x), radius * Math.Cos(x)) - x), 0, 2e-15);

    [Theory]
    [InlineData(0, 0)]
    [InlineData(0, 1)]
    [InlineData(1, 0)]
    [InlineData(0, -1)]
    [InlineData(-1, 0)]
    public void ArcTangentIsExactOnTheAxes(double y, double x) => Assert.Equal(Math.Atan2(y, x), Angle.Atan2(y, x));

    [Fact]
    public void RoundingAgreesWithTheLibraryAndSaturates()
    {
        foreach (double x in Enumerable.Range(-40, 81).SelectMany(quarters => Around(quarters / 4.0)))
        {
            Assert.Equal(
                (Math.Floor(x), Math.Ceiling(x), Math.Floor(x + 0.5)), (Scalar.Floor(x), Scalar.Ceiling(x), Scalar.Round(x)));
        }

        Assert.Equal((1 << 30, -(1 << 30)), (Scalar.Floor(1e300), Scalar.Floor(-1e300)));
    }

    [Theory]
    [InlineData(0)]
    [InlineData(-1)]
    [InlineData(double.Epsilon)]
    [InlineData(double.MaxValue)]
    [InlineData(double.MinValue)]
    public void EveryFiniteArgumentGivesAFiniteResult(double x)
    {
        double[] results = [Scalar.Sqrt(x), Scalar.Exp(x), Scalar.Log(x), Scalar.Ratio(1, x), Angle.Cos(x), Angle.Atan2(x, x)];

        Assert.All(results, result => Assert.True(double.IsFinite(result)));
    }

    private static void AssertSameRoots(IEnumerable<double> values) =>
        Assert.DoesNotContain(values, x => SoftwareRoot.Sqrt(x) != Math.Sqrt(x));

    private static IEnumerable<double> Around(double x) =>
        x == 0 ? [x] : Enumerable.Range(-3, 7)
            .Select(places => BitConverter.Int64BitsToDouble(BitConverter.DoubleToInt64Bits(x) + places));

    private static double LargestError(double low, double high, Func<double, double> error)
    {
        Random random = new(3);
        double largest = Enumerable.Range(0, Draws).Max(_ => Math.Abs(error(double.Lerp(low, high, random.NextDouble()))));
        Figures.Note($"largest error {largest:G2}");
        return largest;
    }
}
