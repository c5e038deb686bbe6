using Edge.Ground.Forward;

namespace Edge.Ground.Tests.Forward;

/// <summary>
/// Eyre's (1994) weighting functions. Levels count from 0 at 1000 hPa; rows are centred as their symmetry shows.
/// </summary>
public sealed class EyreTests
{
    private static readonly Dictionary<HumidityInterpolation, double[,]> Weights =
        Enum.GetValues<HumidityInterpolation>().ToDictionary(
        each => each, each => new CrossSectionOperator(KnownAir.RadiusM, [6380e3, 6373e3]).Linearise(KnownAir.EyresFront(each)).Jacobian());

    /// <summary>The table, the level, and the paper's row about the tangent point at steps of 100 km.</summary>
    public static TheoryData<int, int, double[]> LargeRows => new()
    {
        { 2, 10, [1, 2, 4, -66, 103, 0, 104, -64, 4, 2, 1] },
        { 2, 9, [1, 2, 4, -52, -50, 539, -52, -51, 4, 2, 1] },
        { 2, 8, [1, 2, 4, 6, -187, -689, -183, 6, 4, 2, 1] },
        { 2, 7, [1, 2, 4, 6, 6, 11, 6, 6, 4, 2, 1] },
        { 3, 3, [1, 4, 5, -40, -45, 162, -1, 159, -43, -37, 5, 3, 1] },
        { 3, 2, [1, 4, 5, 10, -303, 350, 1342, 343, -290, 9, 5, 3, 1] },
        { 3, 1, [1, 4, 5, 10, -31, -798, -1805, -785, -29, 9, 5, 3, 1] },
        { 4, 3, [55, 9, -189, 0, -186, 8, 51] },
        { 4, 2, [505, -718, -2232, -703, 485] },
        { 4, 1, [1, 147, 1971, 4047, 1948, 141, 1] },
    };

    [Theory]
    [MemberData(nameof(LargeRows))]
    public void WithLinearHumidityLargeRowsHaveThePapersSumAndSpread(int table, int level, double[] paper)
    {
        double[] ours = Row(HumidityInterpolation.Linear, table, level);

        Assert.Equal(1, ours.Sum() / paper.Sum(), 0.1);
        Assert.Equal(SpreadKm(paper), SpreadKm(ours), 20.0);
        KnownAir.Note($"The paper: sum {paper.Sum()}, spread {SpreadKm(paper):F0} km");
    }

    // The paper's humidity is linear between levels 1.2 km apart, which gives the upper one less weight.
    [Theory]
    [MemberData(nameof(LargeRows))]
    public void WithLogarithmicHumidityOnlyTable4MovesByMoreThanATenth(int table, int level, double[] paper) =>
        Assert.Equal(1, Row(HumidityInterpolation.Logarithmic, table, level).Sum() / paper.Sum(), table == 4 ? 0.31 : 0.1);

    [Theory]
    [InlineData(6380e3, 9370)]
    [InlineData(6373e3, 1304)]
    public void TangentHeightsFollowFromTable1(double impactM, double tangentM) =>
        Assert.Equal(impactM, KnownAir.Eyre().ImpactParameterM(KnownAir.RadiusM, tangentM), 25.0);

    private static double[] Row(HumidityInterpolation interpolation, int table, int level)
    {
        AtmosphericColumn column = KnownAir.Eyre();
        (int element, double unit) = table == 4 ? (column.TemperatureK.Count + level, 1e-6) : (level, 1e-7);
        double[] row =
        [
            .. Enumerable.Range(0, 15)
            .Select(i => Weights[interpolation][table == 2 ? 0 : 1, i * column.State.Count + element] / unit),
        ];
        KnownAir.Note(
            $"Table {table}, {column.PressureHpa[level]:F0} hPa, {interpolation}: sum {row.Sum():F0}, spread {SpreadKm(row):F0} km");
        return row;
    }

    // The root mean square distance from the tangent point, weighted by size.
    private static double SpreadKm(double[] row) =>
        100 * Math.Sqrt(row.Select((value, i) => Math.Abs(value) * Math.Pow(i - row.Length / 2, 2)).Sum() / row.Sum(Math.Abs));
}
