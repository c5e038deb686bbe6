using System.Globalization;
using Edge.Physics.Earth;

namespace Edge.Physics.Tests.Earth;

public class GeoidTests
{
    [Fact]
    public void EveryNodeIsWithinHalfACentimetreOfEgm96()
    {
        foreach (string line in File.ReadLines(Repository.Reference("tables/egm96_1deg.csv")).Skip(1))
        {
            double[] node = Array.ConvertAll(line.Split(','), field => double.Parse(field, CultureInfo.InvariantCulture));
            Assert.Equal(node[2], Geoid.UndulationM(node[0], node[1]), 0.00501);
        }
    }

    [Theory]
    [InlineData(-49.99188916, 162.80831498, -11.3049)]
    [InlineData(-11.62723088, -164.35068770, 14.6148)]
    public void BetweenNodesItMatchesBilinearInterpolationBySciPy(double latitudeDeg, double longitudeDeg, double expectedM) =>
        Assert.Equal(expectedM, Geoid.UndulationM(latitudeDeg, longitudeDeg), 0.005);

    [Fact]
    public void ItIsContinuousAcrossTheDateLineAndSingleValuedAtThePoles()
    {
        Assert.Equal(Geoid.UndulationM(10.5, 179.99999), Geoid.UndulationM(10.5, -179.99999), 0.001);
        Assert.Equal(Geoid.UndulationM(10.5, -0.5), Geoid.UndulationM(10.5, 359.5), 1e-9);
        Assert.Equal(13.61, Geoid.UndulationM(90, 123.4), 1e-9);
        Assert.Equal(-29.53, Geoid.UndulationM(-90, 180), 1e-9);
    }
}
