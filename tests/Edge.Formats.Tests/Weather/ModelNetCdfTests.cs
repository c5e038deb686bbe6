using Edge.Formats.Backgrounds;
using Edge.Formats.NetCdf;
using Edge.Formats.Weather;
using Edge.Physics.Air;
using Edge.Physics.Earth;

namespace Edge.Formats.Tests.Weather;

public sealed class ModelNetCdfTests : FileTest
{
    private const double Fill = -32767;

    private static readonly GeoPoint Inside = new(40.5, -0.5);

    [Theory]
    [InlineData(null, 0)]
    [InlineData(1, 10)]
    [InlineData(-1, 5)]
    public void TheNewLayoutIsReadAcrossItsChunks(int? member, double warmingK)
    {
        EnsembleChoice choice = member < 0 ? new(Mean: true) : new(Number: member);
        BackgroundSet model = BackgroundSource.Open([Repository.Sample("era5.nc")], (_, cause) => Assert.Fail(cause), choice);
        AirColumn column = model.At(new GeoPoint(39.5, 0.5), Noon.AddMinutes(15));
        Assert.Equal([850, 500, 300], column.Levels.Select(level => level.PressureHpa));
        Assert.All(column.Levels.Index(), level =>
            Assert.Equal(280 + warmingK + 1 - 20 * level.Index + 0.5 * 1.5 + 0.25 * 2.5, level.Item.TemperatureK, 1e-4));
        Assert.Equal(15000 / 9.80665, new Gravity(39.5).GeopotentialHeightM(column.BottomM), 1e-3);
    }

    [Fact]
    public void TheOldLayoutIsUnpackedAndItsVersionsAreJoined()
    {
        BackgroundSet model = BackgroundSource.Open(Put("era5", PressureLevels()));
        Assert.Equal([250, 230], model.At(Inside, Noon).Levels.Select(level => Math.Round(level.TemperatureK, 3)));
        Assert.Equal([251, 231], model.At(Inside, Noon.AddHours(1)).Levels.Select(level => Math.Round(level.TemperatureK, 3)));
    }

    [Theory]
    [InlineData("era5.nc")]
    [InlineData(null)]
    public void AFileFarPastTheUsualLimitIsReadInPlace(string? sample)
    {
        string path = Put("era5", sample is null ? PressureLevels() : File.ReadAllBytes(Repository.Sample(sample)));
        double expectedK = BackgroundSource.Open(path).At(Inside, Noon).Levels[0].TemperatureK;
        using (FileStream sparse = File.OpenWrite(path))
        {
            sparse.SetLength(3L << 30);
        }

        Assert.Equal(expectedK, BackgroundSource.Open(path).At(Inside, Noon).Levels[0].TemperatureK);
    }

    [Fact]
    public void ModelLevelsHaveEcmwfsPressuresAndTheGroundMayBeInAnotherFile()
    {
        NetCdfWriter air = Grid(1), ground = Grid(1);
        Axis(air, "level", [.. Enumerable.Range(1, 137).Select(level => (double)level)]).Add("long_name", "model_level_number");
        Packed(air, "t", ["time", "level"], 0.01, [.. Enumerable.Repeat(250.0, 137)]);
        Packed(air, "q", ["time", "level"], 1e-6, new double[137]);
        ground.AddVariable("lnsp", NetCdfType.Double, ["time", "latitude", "longitude"], [.. Enumerable.Repeat(Math.Log(101325), 4)]);
        Packed(ground, "z", ["time"], 1, [0]);
        string path = Put("run/air", Sample.Written(air.WriteTo));
        Assert.Contains("no surface pressure", Cause(() => BackgroundSource.Open(path)));
        Put("run/ground", Sample.Written(ground.WriteTo));
        IReadOnlyList<AirLevel> levels = BackgroundSource.Open(Scratch["run"]).At(Inside, Noon).Levels;
        Assert.Equal(137, levels.Count);
        Assert.Equal(1012.0494, levels[0].PressureHpa, 2e-3);
        Assert.Equal(98.4164, levels[137 - 60].PressureHpa, 1e-3);
        Assert.Equal(0.0100, levels[^1].PressureHpa, 1e-4);
        Assert.All(levels.Take(100), level => Assert.Equal(
            287.06 * 250 / 9.80665 * Math.Log(1013.25 / level.PressureHpa), new Gravity(40.5)
                .GeopotentialHeightM(level.AltitudeM), 3.0));

        // A mistyped coefficient would make a kink in the thickness of the layers.
        double[] layersHpa = [.. levels.Zip(levels.Skip(1), (below, above) => below.PressureHpa - above.PressureHpa)];
        Assert.All(Enumerable.Range(2, 110), i =>
            Assert.Equal(1, layersHpa[i - 1] * layersHpa[i + 1] / Math.Pow(layersHpa[i], 2), 0.02));
    }

    [Fact]
    public void AnotherUnitIsRefused() =>
        Assert.Contains("the unit of t is", Cause(() => BackgroundSource.Open(Put("era5", PressureLevels("degC")))));

    [Fact]
    public void DamagedFilesAreReadOrRefused() => Assert.All(
        [PressureLevels(), File.ReadAllBytes(Repository.Sample("era5.nc"))], content =>
        SurvivesDamage(content, 200, 600, path => BackgroundSource.Open(path).At(Inside, Noon)));

    // The values are netCDF4-python's at row 4 and column 8, and the heights are summed from them by ECMWF's formula.
    [Fact]
    public void TheRealEra5HasNetCdf4PythonsValues()
    {
        AirColumn column =
            BackgroundSource.Open(Repository.Reference("cases/reports/era5_model_levels.nc")).At(new(71.2, -157), null);
        Assert.Equal(137, column.Levels.Count);
        Assert.Equal(1007.9473, column.SurfacePressureHpa, 2e-3);
        (int Level, double TemperatureK, double Humidity, double HeightM)[] expected =
            [(120, 273.9402, 3.92868e-03, 774.26), (80, 224.4753, 2.48637e-05, 9883.77), (20, 254.6189, 3.85810e-06, 40129.32)];
        Assert.All(expected, each =>
        {
            AirLevel air = column.Levels[137 - each.Level];
            Assert.Equal(each.TemperatureK, air.TemperatureK, 1e-3);
            Assert.Equal(each.Humidity, MoistAir.SpecificHumidity(air.PressureHpa, air.VapourPressureHpa), 1e-8);
            Assert.Equal(1, new Gravity(71.2).GeopotentialHeightM(air.AltitudeM) / each.HeightM, 1e-4);
        });
    }

    private static byte[] PressureLevels(string temperatureUnit = "K")
    {
        const double None = double.NaN;
        NetCdfWriter file = Grid(2);
        Axis(file, "expver", 1, 5);
        Axis(file, "level", 300, 500).Add("units", "millibars");
        Packed(file, "t", ["time", "expver", "level"], 0.01, [230, 250, None, None, None, None, 231, 251])
            .Add("units", temperatureUnit);
        Packed(file, "z", ["time", "expver", "level"], 10, [9e4, 55e3, None, None, None, None, 9e4, 55e3]);
        return Sample.Written(file.WriteTo);
    }

    private static NetCdfWriter Grid(int times)
    {
        NetCdfWriter file = new();
        Axis(file, "longitude", 359, 0);
        Axis(file, "latitude", 41, 40);
        Axis(file, "time", [.. Enumerable.Range(0, times).Select(hour => (Noon - new DateTime(1900, 1, 1)).TotalHours + hour)])
            .Add("units", "hours since 1900-01-01 00:00:00.0");
        return file;
    }

    private static NetCdfWriter.AttributeList Axis(NetCdfWriter file, string name, params double[] values)
    {
        file.AddDimension(name, values.Length);
        return file.AddVariable(name, NetCdfType.Double, [name], values);
    }

    /// <summary>With one value for each plane.</summary>
    private static NetCdfWriter.AttributeList Packed(NetCdfWriter file, string name, string[] stack, double scale, double[] planes) =>
        file.AddVariable(name, NetCdfType.Int, [.. stack, "latitude", "longitude"],
            [.. planes.SelectMany(value =>
                Enumerable.Repeat(double.IsNaN(value) ? Fill : Math.Round((value - planes[0]) / scale), 4))])
            .Add("scale_factor", NetCdfType.Double, scale).Add("add_offset", NetCdfType.Double, planes[0])
            .Add("_FillValue", NetCdfType.Int, Fill);
}
