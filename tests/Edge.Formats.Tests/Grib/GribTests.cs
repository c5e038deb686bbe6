using System.Globalization;
using System.IO.Compression;
using Edge.Codes;
using Edge.Formats.Backgrounds;
using Edge.Formats.Grib;
using Edge.Formats.Weather;
using Edge.Formats.Wmo;
using Edge.Physics.Air;
using Edge.Physics.Earth;
using static Edge.Formats.Tests.Grib.GribMessages;

namespace Edge.Formats.Tests.Grib;

public sealed class GribTests : FileTest
{
    private const string Gfs = "data/nwp/gfs.t12z.pgrbf120.2p5deg.grib2";
    private const string Gem = "data/nwp/CMC_glb_TMP_ISBL_1_latlon.24x.24_2021051800_P000.grib2";

    private static readonly GeoPoint Node = new(40, 20);

    public GribTests() => Needs.EcCodesLibrary();

    [Theory]
    [InlineData("date line")]
    [InlineData("rotated")]
    [InlineData("north polar")]
    [InlineData("south polar")]
    [InlineData("tangent cone")]
    [InlineData("secant cone")]
    public void RegionalGridsAgreeWithEcCodesOwnCoordinates(string kind)
    {
        GribMessages grid = Regional(kind);
        BackgroundSet model = BackgroundSource.Open(Put("model", grid.Model()));
        Assert.All(grid.Points, point => Assert.Equal(TemperatureK(point), LowestK(model, point), 2e-3));
        Assert.All(grid.Points.Index().Where(point => point.Index % Columns > 0).Skip(Columns), point =>
        {
            GeoPoint within = GeoPoint.Under(2 * point.Item.Up() + grid.Points[point.Index - Columns - 1].Up());
            Assert.Equal(TemperatureK(within), LowestK(model, within), 0.02);
        });
        GeoPoint beyond = GeoPoint.Under(1.5 * grid.Points[0].Up() - 0.5 * grid.Points[1].Up());
        Assert.Contains("outside the grid", Cause(() => model.At(beyond, Noon)));
    }

    [Theory]
    [InlineData("date line")]
    [InlineData("north polar")]
    public void EveryScanningOrderGivesTheSameField(string kind)
    {
        GribMessages grid = Regional(kind);
        GeoPoint[] usual = grid.Points;
        for (int mode = 0; mode < 256; mode += 16)
        {
            (bool westward, bool northward, bool byColumn, bool backAndForth) =
                (mode >= 128, (mode & 64) > 0, (mode & 32) > 0, (mode & 16) > 0);
            GeoPoint At(int column, int row) =>
                usual[(northward ? row : Rows - 1 - row) * Columns + (westward ? Columns - 1 - column : column)];
            grid.Points =
            [
                .. Enumerable.Range(0, byColumn ? Columns : Rows)
                    .Select(line => Enumerable.Range(0, byColumn ? Rows : Columns).Select(i => byColumn ? At(line, i) : At(i, line)))
                    .SelectMany((line, number) => backAndForth && number % 2 == 1 ? line.Reverse() : line),
            ];
            CodesSetting[] Corner(string which, GeoPoint place) =>
            [
                CodesSetting.Reals($"latitudeOf{which}GridPointInDegrees", place.LatitudeDeg),
                CodesSetting.Reals($"longitudeOf{which}GridPointInDegrees", (place.LongitudeDeg + 360) % 360),
            ];
            grid.Extra =
                [CodesSetting.Integers("scanningMode", mode), .. Corner("First", At(0, 0)),
                    .. kind == "date line" ? Corner("Last", At(Columns - 1, Rows - 1)) : []];
            BackgroundSet model = BackgroundSource.Open(Put("model", grid.Model()));
            Assert.All(usual, point => Assert.Equal(TemperatureK(point), LowestK(model, point), 2e-3));
        }
    }

    [Theory]
    [InlineData(90, 0, 350)]
    [InlineData(-85.5, 180, 170)]
    public void AGlobalGridHasNoSeamAndNoHoleAtThePoles(double firstNorth, double firstEast, double lastEast)
    {
        BackgroundSet model =
            BackgroundSource.Open(Put("model", new GribMessages(0, Corners(firstNorth, firstEast, -firstNorth, lastEast)).Model()));
        GeoPoint[] places = [new(3, -4), new(3, 356), new(-20, 175), new(-20, -180), new(0, -1e-12)];
        Assert.All(places, place => Assert.Equal(TemperatureK(place), LowestK(model, place), 0.25));
        Assert.Equal(265, LowestK(model, new GeoPoint(90, 77)), 2.0);
        Assert.Equal(235, LowestK(model, new GeoPoint(-90, -5)), 2.0);
    }

    [Fact]
    public void FieldsOverManyFilesAreLinearInTime()
    {
        GribMessages grid = Global();
        byte[][] fields = [.. grid.Model(6, warmingK: 3), .. grid.Model()];
        Array.ForEach([.. fields.Index().Skip(1)], field => Put($"run/{field.Index}", field.Item));
        using (GZipStream packed = new(File.Create(Scratch["run/0.gz"]), CompressionLevel.Fastest))
        {
            packed.Write(fields[0]);
        }

        BackgroundSet model = BackgroundSource.Open(Scratch["run"]);
        Assert.Equal((Noon, Noon.AddHours(6), true), (model.FirstUtc, model.LastUtc, model.VariesHorizontally));
        Assert.Equal(TemperatureK(Node) + 1, model.At(Node, Noon.AddHours(2)).Levels[0].TemperatureK, 1e-3);
        Assert.Equal(TemperatureK(Node) + 3, model.At(Node, Noon.AddHours(12)).Levels[0].TemperatureK, 1e-3);
        Assert.Contains("no valid time within 6 h", Cause(() => model.At(Node, Noon.AddHours(12.1))));
        Assert.Contains("no time", Cause(() => model.At(Node, null)));
        Assert.Contains("longitude", Cause(() => model.At(new GeoPoint(40, double.NaN), Noon)));
    }

    // At 253.15 K saturation is 1.254 hPa over water and 1.032 over ice; at 243.15 K, 0.509 over water.
    [Theory]
    [InlineData(1, 0, 0.001, 98, 0.803)]
    [InlineData(0, 7, 10, 54, 0.509)]
    [InlineData(0, 6, 243.15, 54, 0.509)]
    [InlineData(1, 1, 50, 54, 0.627)]
    [InlineData(1, 1, 50, 7, 0.516)]
    [InlineData(1, 1, 50, 98, 0.518)]
    public void EachHumidityAndGeopotentialIsUnderstood(int category, int number, double value, int centre, double vapourHpa)
    {
        GribMessages grid = Global();
        grid.Extra = [CodesSetting.Integers("centre", centre)];
        string path = Put(
            "model",
            [grid.Field(Temperature, 500, _ => 253.15), grid.Field((3, 4), 500, _ => 5500 * 9.80665),
                grid.Field((category, number), 500, _ => value), .. grid.Model()[2..]]);
        AirLevel level = BackgroundSource.Open(path).At(new GeoPoint(0, 0), Noon).Levels[0];
        Assert.Equal(vapourHpa, level.VapourPressureHpa, 2e-3);

        // Gravity at the equator is 9.7803 m/s², and falls with height.
        Assert.Equal(5500 * 9.80665 / 9.7803 * (1 + 5515 / 6335e3), level.AltitudeM, 0.1);
    }

    [Fact]
    public void HolesAndLevelsUnderTheGroundAreLeftOut()
    {
        GribMessages grid = Global();
        byte[][] Level(int hpa, double heightM) =>
            [grid.Field(Temperature, hpa, place => hpa == 700 && place.LatitudeDeg < 0 ? double.NaN : 280),
                grid.Field(Height, hpa, _ => heightM)];
        BackgroundSet model = BackgroundSource.Open(Put(
            "model", [.. grid.Model(), .. Level(1000, 100), .. Level(850, 1500), .. Level(700, 3000),
                grid.Field(Height, 0, _ => 2000), grid.Field((3, 0), 0, _ => 8e4)]));
        Assert.Equal([850, 700, 500, 300], model.At(Node, Noon).Levels.Select(level => level.PressureHpa));
        Assert.Equal([850, 500, 300], model.At(new GeoPoint(-5, 0), Noon).Levels.Select(level => level.PressureHpa));
        Assert.Equal(800, model.At(Node, Noon).SurfacePressureHpa, 1e-3);
    }

    [Theory]
    [InlineData("sh_pl_grib2", "spherical harmonics")]
    [InlineData("reduced_rotated_gg_pl_32_grib2", "template 3.41")]
    [InlineData("GRIB2", "no temperature or geopotential height on pressure levels")]
    public void WhatIsOfNoUseIsRefusedWithTheCause(string sample, string cause) =>
        Assert.Contains(cause, Cause(() => BackgroundSource.Open(Put("model", EcCodes.Encode(sample, [])))));

    [Fact]
    public void DamagedMessagesAreReadOrRefused() =>
        SurvivesDamage([.. Global().Model().SelectMany(field => field)], 200, 180, path =>
            BackgroundSource.Open(path).At(Node, Noon));

    [Fact]
    public void TheRealGfsHasGribGetsValuesAndIsHydrostatic()
    {
        string path = Repository.Reference(Gfs);
        AirColumn column = BackgroundSource.Open(path).At(new GeoPoint(45, -30), new DateTime(2011, 1, 15, 12, 0, 0));
        string printed = Tool.Printed("grib_get", "-F", "%.4f", "-w", "shortName=t,level=500", "-l", "45,330,1", path);
        Assert.Equal(double.Parse(printed, CultureInfo.InvariantCulture), column.Levels.Single(level => level.PressureHpa == 500)
            .TemperatureK, 1e-3);
        Assert.Equal(column.SurfaceAltitudeM + 2, column.BottomM);
        Gravity gravity = new(45);
        Assert.All(column.Levels.Zip(column.Levels.Skip(1)), layer =>
        {
            (AirLevel below, AirLevel above) = layer;
            double riseM = 287.05 * (below.VirtualTemperatureK + above.VirtualTemperatureK) / 2
                / gravity.MPerS2((below.AltitudeM + above.AltitudeM) / 2) * Math.Log(below.PressureHpa / above.PressureHpa);
            Assert.Equal(riseM, above.AltitudeM - below.AltitudeM, 3 + 0.015 * riseM);
        });
    }

    [Theory]
    [InlineData(0)]
    [InlineData(3000)]
    [InlineData(93 * 65 - 1)]
    public void TheRealNamHasEcCodesValuesAtItsPoints(int point)
    {
        string path = Repository.Reference("cases/reports/nam.grib2");
        string row = Tool.Printed("grib_get_data", "-L", "%.6f %.6f", "-w", "shortName=t,level=500", path).Split('\n')[1 + point];
        double[] cells = [.. row.Split(' ', StringSplitOptions.RemoveEmptyEntries)
            .Select(cell => double.Parse(cell, CultureInfo.InvariantCulture))];
        AirColumn column = BackgroundSource.Open(path).At(new GeoPoint(cells[0], cells[1]), null);
        Assert.Equal(cells[2], column.Levels.Single(level => level.PressureHpa == 500).TemperatureK, 1e-3);
    }

    [Fact]
    public void AMessageThatEndsEcCodesEndsNothingElse()
    {
        using FileStream file = File.OpenRead(Repository.Reference(Gfs));
        byte[] sound = WmoMessage.Split(file, WmoMessage.Grib).First().Bytes;

        // Octet 37 of section 5, the bits in the width of each group.
        byte[] damaged = [.. sound];
        damaged[16 + 21 + 72 + 34 + 36] = 255;
        Assert.Contains("damaged", Cause(() => EcCodes.Decode(damaged, [], "values")));
        Assert.Equal(144 * 73, EcCodes.Decode(sound, [], "values")["values"].Length);
    }

    [Fact]
    public void TheRealGemFieldIsDecodedAndWhatItLacksIsNamed()
    {
        string path = Repository.Reference(Gem);
        Assert.Contains("temperature at 1 hPa only and no geopotential height", Cause(() => BackgroundSource.Open(path)));
        GribField field = Assert.Single(GribField.In(File.ReadAllBytes(path)));
        ModelGrid grid = GribGrid.Of(field.ToMessage());
        DecodedFields values = new([GribIndex.Stored(field.Label()!, path, field.ToMessage)], grid.Points);
        string printed = Tool.Printed("grib_get", "-F", "%.4f", "-p", "level", "-l", "30,120,1", path).Split(
            ' ', StringSplitOptions.RemoveEmptyEntries)[1];
        Assert.Equal(double.Parse(printed, CultureInfo.InvariantCulture), values.At(0, grid.Around(new GeoPoint(30, 120))!), 1e-3);
    }

    // Complex packing is where ecCodes faults and aborts.
    [Fact]
    public void DamagedRealMessagesAreReadOrRefused()
    {
        using FileStream file = File.OpenRead(Repository.Reference(Gfs));
        IEnumerable<byte[]> twoLevels = WmoMessage.Split(file, WmoMessage.Grib).Select(message => message.Bytes)
            .Where(message => GribField.In(message)[0].Label()?.Quantity is Quantity.Temperature or Quantity.GeopotentialHeight)
                .Take(4);
        SurvivesDamage([.. twoLevels.SelectMany(bytes => bytes)], 150, 200, path => BackgroundSource.Open(path).At(Node, null));
    }

    private static double LowestK(Background model, GeoPoint place) => model.At(place, Noon).Levels[0].TemperatureK;

    private static GribMessages Regional(string kind)
    {
        int north = kind == "south polar" ? -1 : 1;
        return kind switch
        {
            "date line" => new(0, Corners(10, 160, 28, 195)),
            "rotated" => new(1, [.. Corners(-9, 340, 9, 15), ("latitudeOfSouthernPoleInDegrees", -31.76),
                ("longitudeOfSouthernPoleInDegrees", 267.6)]),
            "tangent cone" or "secant cone" => new(
                30, ("scanningMode", 64), ("LaDInDegrees", 33), ("Latin1InDegrees", 33), ("LoVInDegrees", 3),
                ("Latin2InDegrees", kind == "secant cone" ? 60 : 33), ("DxInMetres", 1e5), ("DyInMetres", 1.2e5),
                ("latitudeOfFirstGridPointInDegrees", 35), ("longitudeOfFirstGridPointInDegrees", 340)),
            _ => new(
                20, ("scanningMode", 64), ("projectionCentreFlag", north > 0 ? 0 : 128), ("LaDInDegrees", north * 60),
                ("orientationOfTheGridInDegrees", 249), ("DxInMetres", 1e5), ("DyInMetres", 1.2e5),
                ("latitudeOfFirstGridPointInDegrees", north * 72), ("longitudeOfFirstGridPointInDegrees", north > 0 ? 190 : 130)),
        };
    }
}
