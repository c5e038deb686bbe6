using Edge.Codes;
using Edge.Formats.Bufr;
using Edge.Formats.NetCdf;
using Edge.Formats.Wmo;
using Edge.Ground.Forward;
using Edge.Physics;
using Edge.Physics.Earth;
using Edge.Physics.Profiles;

namespace Edge.TestSupport;

/// <summary>Simulated profiles of <see cref="KnownAir.Eyre"/>, in the forms that processing centres give theirs.</summary>
internal static class MadeProfiles
{
    public const double UndulationM = 30;

    public static AtmosphericColumn Air { get; } = KnownAir.Eyre();

    /// <summary>As the payload's are, the rays and the levels are at unrelated heights.</summary>
    public static ObservedProfile Profile(double stepM = 200)
    {
        double[] altitudesM = KnownAir.Steps(300, 56e3, 0.93 * stepM), impactsM = KnownAir.Impacts(2600, 55e3, stepM);
        double radiusM = KnownAir.RadiusM - UndulationM;
        return new ObservedProfile
        {
            Format = "made up",
            TimeUtc = new DateTime(2021, 3, 17, 12, 0, 7, DateTimeKind.Utc),
            Place = new GeoPoint(40, -100),
            AzimuthDeg = 120,
            RadiusOfCurvatureM = radiusM,
            UndulationM = UndulationM,
            Transmitter = new SatelliteId('G', 7),
            Quality = SoundingQuality.Good,
            Levels =
                [.. altitudesM.Zip(new RefractivityOperator(altitudesM).Apply(Air), (z, n) =>
                    new RefractivityLevel(z, n, double.NaN))],
            Bending =
            [
                .. impactsM.Zip(new BendingOperator(KnownAir.RadiusM, impactsM).Apply(Air), (impactM, rad) =>
                    new BendingLevel(impactM, impactM - radiusM, rad, 2e-6, double.NaN, double.NaN)),
            ],
        };
    }

    public static byte[] Bufr(ObservedProfile profile, BufrIdentity? identity = null, BufrMeteorology? air = null)
    {
        Needs.EcCodesLibrary();
        using MemoryStream stream = new();
        BufrWriter.Write(stream, profile, identity ?? new BufrIdentity(), air);
        return stream.ToArray();
    }

    /// <summary>CDAAC's layout, with the refractivity of each ray's row taken from the level of the same number.</summary>
    public static byte[] AtmPrf(ObservedProfile profile, Action<NetCdfWriter> more)
    {
        int count = Math.Min(profile.Levels.Count, profile.Bending.Count);
        NetCdfWriter file = new();
        file.AddDimension("MSL_alt", count);
        void Add(string name, IEnumerable<double> values) =>
            file.AddVariable(name, NetCdfType.Double, ["MSL_alt"], [.. values.Take(count).Reverse()]);

        Add("MSL_alt", profile.Levels.Select(level => level.AltitudeM / 1e3));
        Add("Ref", profile.Levels.Select(level => level.Refractivity));
        Add("Impact_parm", profile.Bending.Select(ray => ray.ImpactParameterM / 1e3));
        Add("Bend_ang", profile.Bending.Select(ray => ray.BendingRad));
        file.Attributes.Add("fileStamp", "C2E3.2021.076.12.00.G07").Add("center", "UCAR/CDAAC")
            .Add("start_time", NetCdfType.Double, 1_300_017_625).Add("lat", NetCdfType.Double, 40)
            .Add("lon", NetCdfType.Double, -100)
            .Add("rfict", NetCdfType.Double, profile.RequireRadiusOfCurvatureM() / 1e3)
            .Add("rgeoid", NetCdfType.Double, UndulationM / 1e3);
        more(file);
        using MemoryStream stream = new();
        file.WriteTo(stream);
        return stream.ToArray();
    }

    /// <summary>The values of a message as ecCodes gives them.</summary>
    public static Dictionary<string, double[]> ByEcCodes(byte[] message, params string[] keys) =>
        EcCodes.Decode(message, [CodesSetting.Integers("skipExtraKeyAttributes", 1), CodesSetting.Integers("unpack", 1)], keys);

    public static IEnumerable<byte[]> Messages(string path) =>
        WmoMessage.Split(new MemoryStream(File.ReadAllBytes(path)), WmoMessage.Bufr).Select(message => message.Bytes);
}
