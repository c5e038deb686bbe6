using Edge.Codes;
using Edge.Formats.Backgrounds;
using Edge.Formats.Weather;
using Edge.Formats.Wmo;
using Edge.Physics.Air;
using Edge.Physics.Earth;
using static Edge.Codes.CodesSetting;
using static Edge.Formats.Tests.Grib.GribMessages;

namespace Edge.Formats.Tests.Grib;

/// <summary>Both editions, Gaussian grids, hybrid levels and ensembles, in messages made from ecCodes' own samples.</summary>
public sealed class EcmwfGribTests : FileTest
{
    private const int Z = 129, T = 130, Q = 133, Lnsp = 152;

    private static readonly GeoPoint Node = new(40, 20);

    public EcmwfGribTests() => Needs.EcCodesLibrary();

    [Theory]
    [InlineData("regular_ll_pl_grib1", false)]
    [InlineData("regular_gg_pl_grib1", true)]
    [InlineData("regular_gg_pl_grib2", true)]
    [InlineData("reduced_gg_pl_32_grib1", true)]
    [InlineData("reduced_gg_pl_32_grib2", true)]
    public void GridsAgreeWithEcCodesOwnCoordinates(string sample, bool global)
    {
        BackgroundSet model = BackgroundSource.Open(Put("model", PressureLevels(sample, 0, Integers("step", 6))));
        Assert.Equal(Noon.AddHours(6), model.FirstUtc);
        Assert.All(Points(sample), point => Assert.Equal(TemperatureK(point), model.At(point, null).Levels[0].TemperatureK, 2e-3));
        GeoPoint[] between = global ? [new(41, 21), new(3, -1), new(-70, 359.9), new(0, -180)] : [new(41, 21)];
        Assert.All(between, place => Assert.Equal(TemperatureK(place), model.At(place, null).Levels[0].TemperatureK, 0.05));
        Assert.Equal(global, model.Covers(new GeoPoint(90, 0), null));
    }

    [Fact]
    public void APartOfAReducedGridEndsAtItsEdges()
    {
        // From 50° W to 50° E, a row of 12 has points at -30°, 0° and 30°, and a row of 8 at -45°, 0° and 45°.
        ReducedGrid grid = new([20, 10], [12, 8], 310, 50);
        Stencil stencil = grid.Around(new GeoPoint(15, -15))!;
        Assert.Equal([0, 1, 3, 4], stencil.Points);
        Assert.Equal([0.25, 0.25, 1 / 6.0, 1 / 3.0], stencil.Weights, (one, other) => Math.Abs(one - other) < 1e-9);
        Assert.All([new GeoPoint(15, 31), new(15, -31), new(21, 0)], place => Assert.Null(grid.Around(place)));
    }

    [Theory]
    [InlineData("reduced_gg_ml_grib1")]
    [InlineData("reduced_gg_ml_grib2")]
    public void HybridLevelsUseTheMessagesOwnCoefficients(string sample)
    {
        byte[] On(int level, int parameter, double value) => Field(sample, parameter, level, _ => value);
        byte[][] air = [.. Enumerable.Range(88, 4).SelectMany(level => new[] { On(level, T, 280), On(level, Q, 0.01) })];
        byte[][] ground = [On(1, Lnsp, Math.Log(9e4)), On(1, Z, 9806.65)];
        AirColumn column = BackgroundSource.Open(Put("model", [.. air, .. ground])).At(Node, Noon);
        double[] pv = EcCodes.Decode(air[0], [], "pv")["pv"];
        Assert.Equal(4, column.Levels.Count);
        Assert.All(column.Levels.Index(), each =>
        {
            double pressureHpa =
                (pv[90 - each.Index] + pv[91 - each.Index] + 9e4 * (pv[182 - each.Index] + pv[183 - each.Index])) / 200;
            Assert.Equal(pressureHpa, each.Item.PressureHpa, 0.01);
            double heightM = 1000 + 287.06 * 280 * (1 + 0.608 * 0.01) / 9.80665 * Math.Log(900 / pressureHpa);
            Assert.Equal(heightM, new Gravity(40).GeopotentialHeightM(each.Item.AltitudeM), 0.1);
        });
        Assert.Contains("no surface pressure", Cause(() => BackgroundSource.Open(Put("model", [.. air, ground[1]]))));
        Assert.Contains("no surface geopotential", Cause(() => BackgroundSource.Open(Put("model", [.. air, ground[0]]))));
        Assert.Contains("hybrid level 91", Cause(() => BackgroundSource.Open(Put("model", [.. air[..^2], .. ground]))));
    }

    [Theory]
    [InlineData("regular_ll_pl_grib1", false)]
    [InlineData("regular_ll_pl_grib1", true)]
    [InlineData("regular_ll_pl_grib2", false)]
    public void AnEnsembleGivesItsControlItsMeanOrTheMemberAskedFor(string sample, bool ofAnalyses)
    {
        bool first = sample.EndsWith('1');
        byte[][] Member(int number) => PressureLevels(sample, number, first
            ? [Integers("marsType", ofAnalyses ? 2 : number == 0 ? 10 : 11), Integers("perturbationNumber", number)]
            : [Integers("productDefinitionTemplateNumber", 1), Integers("perturbationNumber", number)]);
        byte[][] Derived(bool mean, double warmingK) => PressureLevels(sample, warmingK, first
            ? [Integers("marsType", mean ? 17 : 18)]
            : [Integers("productDefinitionTemplateNumber", 2), Integers("derivedForecast", mean ? 0 : 4)]);
        void Check(string path, EnsembleChoice? choice, double warmingK, string said)
        {
            List<string> notes = [];
            BackgroundSet model =
                BackgroundSource.Open([path], (_, cause) => Assert.Fail(cause), choice, (_, note) => notes.Add(note));
            Assert.Equal(TemperatureK(Node) + warmingK, model.At(Node, Noon).Levels[0].TemperatureK, 2e-3);
            Assert.Contains(said, Assert.Single(notes));
        }

        byte[][] perturbed = [.. Derived(mean: false, 50), .. Member(5), .. Member(1)];
        string whole = Put("whole", [.. perturbed, .. Member(0)]);
        Check(whole, null, 0, "3 ensemble members, numbered 0 to 5; the control");
        Check(whole, new(Mean: true), 2, "their mean");
        Check(whole, new(Number: 1), 1, "member 1");
        Check(Put("perturbed", perturbed), null, 3, "their mean");
        Check(Put("formed", [.. perturbed, .. Derived(mean: true, 7)]), null, 7, "own mean");
        List<string> causes = [];
        Assert.Empty(BackgroundSource.Open([whole], (_, cause) => causes.Add(cause), new(Number: 2)).Members);
        Assert.Contains("no member 2", Assert.Single(causes));
    }

    [Fact]
    public void DamagedMessagesOfEditionOneAreReadOrRefused() =>
        SurvivesDamage([.. PressureLevels("regular_ll_pl_grib1", 0).SelectMany(field => field)], 150, 110, path =>
            BackgroundSource.Open(path).At(Node, Noon));

    private static GeoPoint[] Points(string sample)
    {
        Dictionary<string, double[]> grid = EcCodes.Decode(EcCodes.Encode(sample, []), [], "latitudes", "longitudes");
        return [.. grid["latitudes"].Zip(grid["longitudes"], (north, east) => new GeoPoint(north, east))];
    }

    private static byte[][] PressureLevels(string sample, double warmingK, params CodesSetting[] extra) =>
    [
        Field(sample, T, 500, place => TemperatureK(place) + warmingK, extra), Field(sample, Z, 500, _ => 55000, extra),
        Field(sample, T, 300, _ => 230, extra), Field(sample, Z, 300, _ => 90000, extra),
    ];

    private static byte[] Field(string sample, int parameter, int level, Func<GeoPoint, double> value, params CodesSetting[] extra) =>
        EcCodes.Encode(sample,
        [
            Integers("dataDate", 20210317), Integers("dataTime", 1200), Integers("paramId", parameter), Integers("level", level),
            .. extra, Integers("bitsPerValue", 24), Reals("values", Points(sample).Select(value)),
        ]);
}
