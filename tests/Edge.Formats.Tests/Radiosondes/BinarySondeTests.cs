using Edge.Codes;
using Edge.Formats.Backgrounds;
using Edge.Formats.NetCdf;
using Edge.Formats.Profiles;
using Edge.Formats.Wmo;
using Edge.Physics.Air;
using Edge.Physics.Earth;
using static Edge.Codes.CodesSetting;

namespace Edge.Formats.Tests.Radiosondes;

/// <summary>Single columns in BUFR and netCDF.</summary>
public sealed class BinarySondeTests : FileTest
{
    [Theory]
    [InlineData(309052, 1)]
    [InlineData(309052, 2)]
    [InlineData(309057, 1)]
    [InlineData(309007, 1)]
    public void TempSequencesGiveEachSubset(int sequence, int subsets)
    {
        IReadOnlyList<SingleColumn> sondes = BackgroundSource.Open(Put("temp", Temp(sequence, subsets))).Sondes;
        Assert.Equal(subsets, sondes.Count);
        Assert.All(sondes.Index(), each =>
        {
            IReadOnlyList<AirLevel> levels = each.Item.Column.Levels;
            Assert.Equal(($"1095{each.Index} 2021-03-17 12:00", 45 + each.Index),
                (each.Item.Name, Math.Round(each.Item.Place!.Value.LatitudeDeg, 4)));
            Assert.Equal([850, 700, 500], levels.Select(level => Math.Round(level.PressureHpa, 6)));
            Assert.Equal([280 + each.Index, 270, 250], levels.Select(level => Math.Round(level.TemperatureK, 6)));
            Assert.Equal(MoistAir.SaturationHpa(265), levels[1].VapourPressureHpa, 1e-6);
            Assert.Equal(5500, new Gravity(45 + each.Index).GeopotentialHeightM(levels[2].AltitudeM), 0.6);
        });
    }

    [Fact]
    public void ACutMessageCostsNoOtherSounding()
    {
        List<string> causes = [];
        byte[] sound = Temp(309052, 1);
        Assert.Single(BackgroundSource.Open([Put("temp", sound, sound[..^9])], (_, cause) => causes.Add(cause)).Sondes);
        Assert.Contains("cut short", Assert.Single(causes));
    }

    [Theory]
    [InlineData("1", 0.5, "altitude")]
    [InlineData("percent", 50, "geopotential_height")]
    public void GruanGoesByItsUnitsAndStandardNames(string humidityUnit, double humidity, string heightName)
    {
        SingleColumn sonde = Assert.Single(BackgroundSource.Open(Put("gruan", Gruan(humidityUnit, humidity, heightName))).Sondes);
        Assert.Equal((Noon, new GeoPoint(10, 20)), (sonde.FirstUtc, sonde.Place));
        Assert.Equal(heightName == "altitude" ? 9000 : new Gravity(10).AltitudeM(9000), sonde.Column.TopM, 1e-3);
        Assert.Equal(MoistAir.SaturationHpa(290) / 2, sonde.Column.Levels[0].VapourPressureHpa, 1e-6);
    }

    [Fact]
    public void WetPf2IsAProfileAndABackgroundUnlessItIsBad()
    {
        Assert.Equal([300, 100], ProfileNetCdf.Read(WetPf2("0"))!.Levels.Select(level => level.Refractivity));
        SingleColumn column = Assert.Single(BackgroundSource.Open(Put("wet", WetPf2("0"))).Sondes);
        Assert.Equal(new AirLevel(1000, 273.15 + 10, 900, 8), column.Column.Levels[0]);
        Assert.Equal(new GeoPoint(45, -75), column.Place);
        Assert.Contains("as bad", Cause(() => BackgroundSource.Open(Put("wet", WetPf2("1")))));
    }

    [Fact]
    public void DamagedFilesAreReadOrRefused()
    {
        Assert.All([Gruan("1", 0.5, "altitude"), WetPf2("0")], content =>
            SurvivesDamage(content, 200, 400, path => BackgroundSource.Open(path)));
        SurvivesDamage(Temp(309052, 1), 40, 40, path => BackgroundSource.Open(path));
    }

    // The values are bufr_dump's.
    [Fact]
    public void TheRealTempHasEcCodesValues()
    {
        Needs.EcCodesLibrary();
        SingleColumn sonde = Assert.Single(BackgroundSource.Open(Repository.Reference("cases/reports/temp_hires.bufr")).Sondes);
        (AirLevel bottom, AirLevel top) = (sonde.Column.Levels[0], sonde.Column.Levels[^1]);
        Assert.Equal(new DateTime(2025, 2, 23, 10, 45, 4), sonde.FirstUtc);
        Assert.Equal(
            [47.8341, 10.8667, 940.51, 280.65, 278.13, 500, 250.31, 5673.7],
            [
                sonde.Place!.Value.LatitudeDeg, sonde.Place.Value.LongitudeDeg, bottom.PressureHpa, bottom.TemperatureK,
                MoistAir.DewPointK(bottom.VapourPressureHpa), top.PressureHpa, top.TemperatureK,
                new Gravity(47.8341).GeopotentialHeightM(top.AltitudeM),
            ],
            (one, other) => Math.Abs(one - other) < 1e-3);
    }

    // The values are ncdump's. GRUAN's own geometric altitude checks our gravity.
    [Fact]
    public void TheRealGruanAscentHasItsOwnAltitudes()
    {
        SingleColumn sonde = Assert.Single(BackgroundSource.Open(Repository.Reference("cases/reports/gruan_rs92.nc")).Sondes);
        Assert.Equal("Lindenberg 2011-01-01 10:45", sonde.Name);
        Assert.Equal(5.376575, sonde.Column.Levels[^1].PressureHpa, 1e-5);
        Assert.Equal(115.1353, sonde.Column.BottomM, 0.01);
        Assert.Equal(34067.79, sonde.Column.TopM, 2.0);
    }

    private static byte[] Temp(int sequence, int subsets)
    {
        Needs.EcCodesLibrary();
        bool old = sequence == 309007;
        CodesSetting Each(string key, Func<int, double[]> values) => Reals(key, Enumerable.Range(0, subsets).SelectMany(values));
        return EcCodes.Encode("BUFR4",
        [
            Integers("masterTablesVersionNumber", 31), Integers("dataCategory", 2), Integers("numberOfSubsets", subsets),
            Integers("compressedData", 0),
                Integers("inputDelayedDescriptorReplicationFactor", Enumerable.Repeat(old ? 3 : 1, subsets)),
            Integers("inputExtendedDelayedDescriptorReplicationFactor", Enumerable.Repeat(3, subsets)),
            Integers("unexpandedDescriptors", sequence), Each("blockNumber", _ => [10]), Each("stationNumber", i => [950 + i]),
            Each("year", _ => [2021]), Each("month", _ => [3]), Each("day", _ => [17]), Each("hour", _ => [12]),
            Each("latitude", i => [45 + i]), Each("longitude", _ => [10]),
            Each("pressure", _ => old ? [85e3, 7e4, 5e4] : [85e3, 7e4, 5e4, 25e3]),
            Each("airTemperature", i => [280 + i, 270, 250]), Each("dewpointTemperature", _ => [275, 265, double.NaN]),
            old ? Each("nonCoordinateGeopotential", _ => [14710, double.NaN, 53940])
                : Each("nonCoordinateGeopotentialHeight", _ => [1500, double.NaN, 5500]),
            Integers("pack", 1),
        ]);
    }

    private static byte[] Gruan(string humidityUnit, double humidity, string heightName)
    {
        NetCdfWriter file = Pairs(("press", 1000, 300), ("temp", 290, 230), ("lat", 10, 11), ("lon", 20, 21));
        file.AddVariable("time", NetCdfType.Double, ["n"], 0, 1800).Add("units", "seconds since 2021-03-17T12:00:00.000Z");
        file.AddVariable("rh", NetCdfType.Double, ["n"], humidity, humidity).Add("units", humidityUnit);
        file.AddVariable("alt", NetCdfType.Double, ["n"], 100, 9000).Add("standard_name", heightName);
        return Sample.Written(file.WriteTo);
    }

    private static byte[] WetPf2(string bad)
    {
        NetCdfWriter file = Pairs(("MSL_alt", 1, 9), ("Temp", 10, -40), ("Pres", 900, 300), ("Vp", 8, -999), ("ref", 300, 100));
        file.Attributes.Add("bad", bad).Add("lat", NetCdfType.Double, 45).Add("lon", NetCdfType.Double, -75)
            .Add("start_time", NetCdfType.Double, 1.3e9);
        return Sample.Written(file.WriteTo);
    }

    private static NetCdfWriter Pairs(params (string Name, double Low, double High)[] variables)
    {
        NetCdfWriter file = new();
        file.AddDimension("n", 2);
        Array.ForEach(variables, each => file.AddVariable(each.Name, NetCdfType.Double, ["n"], each.Low, each.High));
        return file;
    }
}
