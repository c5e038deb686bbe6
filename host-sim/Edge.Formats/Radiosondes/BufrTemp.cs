using Edge.Codes;
using Edge.Formats.Text;
using Edge.Formats.Wmo;
using Edge.Physics;
using Edge.Physics.Air;
using Edge.Physics.Earth;

namespace Edge.Formats.Radiosondes;

/// <summary>Radiosondes in BUFR: WMO's TEMP sequences 3-09-052 to 3-09-057, and the older ones such as 3-09-007.</summary>
internal static class BufrTemp
{
    private const int MostSubsets = 1000;

    private static readonly CodesSetting Unpack = CodesSetting.Integers("unpack", 1);

    private static readonly string[] Keys =
    [
        "blockNumber", "stationNumber", "latitude", "longitude",
        "year", "month", "day", "hour", "minute", "second", "pressure", "airTemperature", "dewpointTemperature", "relativeHumidity",
        "nonCoordinateGeopotentialHeight", "geopotentialHeight", "nonCoordinateGeopotential",
    ];

    /// <summary>Null if no message is of a sounding.</summary>
    /// <param name="name">For a station without a number.</param>
    /// <param name="content">Messages of any kind.</param>
    /// <param name="fail">Is told of the first message that is damaged. The others are still read.</param>
    public static List<Ascent>? Read(string name, Stream content, Action<string> fail)
    {
        List<Ascent>? ascents = null;
        string? firstFault = null;
        foreach (WmoMessage message in WmoMessage.Split(content, WmoMessage.Bufr)
            .Where(each => each.Fault is not null || IsSounding(each)))
        {
            try
            {
                (ascents ??= []).AddRange(Ascents(name, message));
            }
            catch (InputException fault)
            {
                firstFault ??= fault.Message;
            }
        }

        if (firstFault is not null)
        {
            fail(ascents is [] ? throw new InputException(firstFault) : firstFault);
        }

        return ascents;
    }

    // Category 2 of table A, in section 1.
    private static bool IsSounding(WmoMessage message) => message.Bytes[message.Bytes[7] >= 4 ? 18 : 16] == 2;

    private static IEnumerable<Ascent> Ascents(string name, WmoMessage message)
    {
        Dictionary<string, double[]> header = message.Fault is string fault
            ? throw new InputException(fault)
            : EcCodes.Decode(message.Bytes, [], "numberOfSubsets", "compressedData", "unexpandedDescriptors");
        double count = header.First("numberOfSubsets");
        if (count > (header.First("compressedData") == 0 ? MostSubsets : 1))
        {
            throw new InputException($"a BUFR message may hold {MostSubsets:N0} soundings, or one if it is compressed");
        }

        string[] prefixes = count == 1 ? [""] : [.. Enumerable.Range(1, (int)count).Select(subset => $"/subsetNumber={subset}/")];
        Dictionary<string, double[]> values =
            EcCodes.Decode(message.Bytes, [Unpack], [.. prefixes.SelectMany(prefix => Keys.Select(key => prefix + key))]);
        double sequence = Array.Find(header["unexpandedDescriptors"], descriptor => descriptor is >= 309000 and < 310000);
        return prefixes.Select(prefix => ToAscent(name, sequence, Keys.ToDictionary(key => key, key => values[prefix + key])));
    }

    private static Ascent ToAscent(string name, double sequence, Dictionary<string, double[]> keys)
    {
        double Part(string key) => keys.First(key) is var value && double.IsNaN(value) && key is "minute" or "second" ? 0 : value;
        double station = 1000 * Part("blockNumber") + Part("stationNumber");
        Ascent ascent = new()
        {
            Station = station >= 0 ? $"{station:00000}" : name,
            Place = GeoPoint.Of(Part("latitude"), Part("longitude")),
            TimeUtc = IsoTime.FromParts(Part("year"), Part("month"), Part("day"), Part("hour"), Part("minute"), Part("second")),
        };
        double[] heightsM = keys["nonCoordinateGeopotentialHeight"] is [_, ..] usual ? usual
            : keys["geopotentialHeight"] is [_, ..] coordinate ? coordinate
            : Array.ConvertAll(keys["nonCoordinateGeopotential"], geopotential => geopotential / Gravity.StandardMPerS2);
        int count = keys["airTemperature"].Length < 2 ? 0 : heightsM.Length;

        // Pressures of wind shear follow the levels, and so do national additions. In 3-09-055 the surface's air comes before them.
        double[] Column(string key) => keys[key] switch
        {
            var values when values.Length < count => [.. heightsM.Select(_ => double.NaN)],
            var values when sequence == 309055 => values[^count..],
            var values when values.Length == count || count == 0 || sequence > 0 || key == "pressure" => values[..count],
            _ => throw new InputException($"the levels of a BUFR sounding cannot be told from its other values of {key}"),
        };
        (double[] pressuresPa, double[] temperaturesK) = (Column("pressure"), Column("airTemperature"));
        (double[] dewPointsK, double[] humiditiesPercent) = (Column("dewpointTemperature"), Column("relativeHumidity"));
        ascent.Levels.AddRange(Enumerable.Range(0, count).Select(i => new SondeLevel(
            pressuresPa[i] / 100, heightsM[i], temperaturesK[i] - MoistAir.ZeroCelsiusK, dewPointsK[i] - MoistAir.ZeroCelsiusK,
            humiditiesPercent[i])));
        return ascent;
    }
}
