using Edge.Formats.NetCdf;
using Edge.Physics;
using Edge.Physics.Air;
using Edge.Physics.Earth;
using Edge.Physics.Profiles;

namespace Edge.Formats.Profiles;

/// <summary>Profiles in netCDF: ours, CDAAC's, AWS's, and those in the ROPP layout.</summary>
internal static class ProfileNetCdf
{
    public const double RoppMissingBelow = -9e7;

    /// <summary>What tells CDAAC's <c>ionPrf</c> from its profiles of the air, which have the same heights.</summary>
    public const string ElectronDensity = "ELEC_dens";

    public const string Ionospheric = "this is a profile of the ionosphere's electron density (CDAAC ionPrf)";

    private const double MetresPerKm = 1e3;
    private const int UcarCentre = 60;

    /// <summary>Null for a netCDF file that holds no profile.</summary>
    public static ObservedProfile? Read(ReadOnlyMemory<byte> content)
    {
        using NetCdfFile file = NetCdfFile.Open(content);
        return file.Attribute("format")?.Text == SoundingNetCdf.Format ? Ours(new ProfileVariables(file))
            : file.Find("MSL_alt") is not null && file.FindAny("Ref", "ref", "Bend_ang") is not null
                ? Cdaac(new ProfileVariables(file, -999))
            : file.FindAny("refrac", "bangle") is not null ? Ropp(new ProfileVariables(file, RoppMissingBelow))
            : Aws(new ProfileVariables(file, -9e19));
    }

    /// <summary>What a file is, for which <see cref="Read"/> gave null.</summary>
    public static string WhyNoProfile(ReadOnlyMemory<byte> content)
    {
        using NetCdfFile file = NetCdfFile.Open(content);
        return file.Find(ElectronDensity) is null
            ? "a netCDF file without refractivity or bending"
            : $"{Ionospheric}, without refractivity or bending";
    }

    /// <summary>The levels alone, which a recording in this layout may hold too.</summary>
    public static ObservedProfile RoppLevels(ProfileVariables file) => new()
    {
        Format = "ROPP layout",
        Levels = Array.ConvertAll(
            file.Levels("alt_refrac", "refrac", "refrac_sigma", "dry_temp", "dry_temp_sigma", null, null, null),
            level => level with { DryPressureHpa = level.Refractivity * level.DryTemperatureK / MoistAir.DryCoefficient }),
    };

    private static ObservedProfile Ours(ProfileVariables file)
    {
        double radiusM = file.Number("radius_of_curvature");
        ObservedProfile profile = new()
        {
            Format = "edge-ro netCDF",
            Place = GeoPoint.Of(file.Number("reference_latitude"), file.Number("reference_longitude")),
            AzimuthDeg = ObservedProfile.Known(file.Number("azimuth")),
            Rising = Choice(file.Number("rising"), yes: 1, no: 0),
            RadiusOfCurvatureM = ObservedProfile.Known(radiusM),
            UndulationM = ObservedProfile.Known(file.Number("undulation")),
            Flags = file.Text("flags")?.Split(' ', StringSplitOptions.RemoveEmptyEntries) ?? [],
            Levels = file.Levels(
                "altitude", "refractivity", "refractivity_sigma", "dry_temperature",
                "dry_temperature_sigma", "dry_pressure", "latitude", "longitude"),
            Bending = file.Bending(
                radiusM, 1, "impact_parameter", "bending_angle", "bending_angle_sigma", "ray_latitude", "ray_longitude"),
        };
        return ProfileHeading.Fill(profile, key => key == "rising" ? null : file.Text(key), key => file.Number(key));
    }

    public static ObservedProfile Cdaac(ProfileVariables file)
    {
        // A wetPrf has the same names for the true temperature and pressure.
        bool dry = !file.Has("Vp");
        double radiusM = MetresPerKm * file.Number("rfict");
        bool? bad = ObservedProfile.Known(file.Number("bad")) is double mark ? mark != 0 : null;
        bool airborne = file.Has("Aircraft_height|Insitu_ref") || file.Text("aircraftTailNumber|aircraftAROInstrument") is not null;
        RefractivityLevel[] levels = file.Levels(
            "MSL_alt", "Ref|ref", "Ref_stdv", dry ? "Temp" : "temp_dry", null, dry ? "Pres" : "pres_dry", "Lat|lat", "Lon|lon");
        double startGpsS = ObservedProfile.Known(file.Number("start_time"))
            ?? (file.Calendar() is { } calendar ? GpsTime.FromGpsCalendar(calendar) : double.NaN);
        return new ObservedProfile
        {
            Format = dry ? "CDAAC atmPrf" : "CDAAC wetPrf",
            TimeUtc = FromGps(startGpsS + (ObservedProfile.Known(file.Number("occpt_offset")) ?? 0)),
            Place = GeoPoint.Of(file.Number("lat"), file.Number("lon")),
            AzimuthDeg = Azimuth(file.Number("azim")),
            Rising = Choice(file.Number("irs"), yes: -1, no: 1),
            RadiusOfCurvatureM = ObservedProfile.Known(radiusM),
            UndulationM = ObservedProfile.Known(MetresPerKm * file.Number("rgeoid")),

            // As in C002.2007.274.03.02.G13.
            Transmitter = ObservedProfile.Known(SatelliteId.Parse(file.Text("fileStamp")?.Split('.')[^1])),
            Receiver = file.Text("fileStamp")?.Split('.')[0],
            Quality = bad switch { true => SoundingQuality.Degraded, false => SoundingQuality.Good, null => null },
            Flags = bad == true ? ["bad"] : [],
            IsAirborne = airborne,
            Provenance = new()
            {
                Centre = file.Text("center")?.StartsWith("UCAR", StringComparison.Ordinal) == true ? UcarCentre : null,
                Satellite = WmoSatellites.NumberOf(file.Text("fileStamp")?.Split('.')[0]),

                // As in CDAAC's own BUFR, where this is the only mark that DART heeds.
                ConfidencePercent = bad == true ? 0 : null,
            },
            Levels = Array.ConvertAll(levels, level => level with
            {
                AltitudeM = MetresPerKm * level.AltitudeM,
                DryTemperatureK = level.DryTemperatureK + MoistAir.ZeroCelsiusK,
            }),
            Bending = airborne
                ? []
                : file.Bending(radiusM, MetresPerKm, "Impact_parm", "Bend_ang|Opt_bend_ang", "Bend_ang_stdv", "Lat", "Lon"),
        };
    }

    // Version 1.1 has names in camel case; version 2 has them in snake case, within two groups.
    private static ObservedProfile? Aws(ProfileVariables file)
    {
        const string Refractivity = "refractivity|post_Abel/refractivity";
        const string Bending = "bendingAngle|pre_Abel/bending_angle|optimizedBendingAngle|pre_Abel/optimized_bending_angle";
        static string Level(string name) => $"{name}|post_Abel/{name}";
        if (!file.Has(Refractivity) && !file.Has(Bending))
        {
            return null;
        }

        double radiusM = file.Number("radiusOfCurvature|pre_Abel/radius_of_curvature");
        RefractivityLevel[] levels = file.Levels(
            Level("altitude"), Refractivity, null, null, null,
            "dryPressure|post_Abel/dry_pressure", Level("latitude"), Level("longitude"));
        double[] orientationsDeg = file.Along(Level("orientation"), levels.Length);
        return new ObservedProfile
        {
            Format = "AWS refractivityRetrieval",
            TimeUtc = FromGps(file.Number("refTime|time")) ?? file.Calendar(),
            Place = GeoPoint.Of(file.Number("refLatitude|reference_latitude"), file.Number("refLongitude|reference_longitude")),
            AzimuthDeg = Azimuth(levels.Zip(orientationsDeg).Where(pair => double.IsFinite(pair.First.AltitudeM + pair.Second))
                .OrderBy(pair => pair.First.AltitudeM).Select(pair => pair.Second).FirstOrDefault(double.NaN)),
            Rising = Choice(file.Number("setting"), yes: 0, no: 1),
            RadiusOfCurvatureM = ObservedProfile.Known(radiusM),
            UndulationM = ObservedProfile.Known(file.Number("undulation|pre_Abel/geoid_undulation")),
            Transmitter = ObservedProfile.Known(SatelliteId.Parse(file.Text("occGnss|transmitter"))),
            Receiver = file.Text("leo|receiver"),
            Provenance = new() { Satellite = WmoSatellites.NumberOf(file.Text("leo|receiver")) },

            // The pressure is in pascals, and there is no temperature.
            Levels = Array.ConvertAll(levels, level => level with
            {
                DryPressureHpa = level.DryPressureHpa / 100,
                DryTemperatureK = MoistAir.DryCoefficient * level.DryPressureHpa / 100 / level.Refractivity,
            }),
            Bending = file.Bending(
                radiusM, 1, "impactParameter|pre_Abel/impact_parameter", Bending, "pre_Abel/bending_angle_uncertainty", null, null),
        };
    }

    private static ObservedProfile Ropp(ProfileVariables file)
    {
        if (file.Count("lat") > 1)
        {
            throw new InputException("the file holds several occultations, and must hold one");
        }

        double radiusM = file.Number("roc");
        return CentreVerdict.Applied(RoppLevels(file) with
        {
            TimeUtc = file.Calendar()?.AddSeconds(file.Number("time_offset") is var offsetS and > -1e3 and < 1e3 ? offsetS : 0),
            Place = GeoPoint.Of(file.Number("lat"), file.Number("lon")),
            AzimuthDeg = Azimuth(file.Number("azimuth")),
            RadiusOfCurvatureM = ObservedProfile.Known(radiusM),
            UndulationM = ObservedProfile.Known(file.Number("undulation")),
            Transmitter = ObservedProfile.Known(SatelliteId.Parse(file.Text("gns_id"))),
            Receiver = file.Text("leo_id"),
            Bending = file.Bending(radiusM, 1, "impact", "bangle", "bangle_sigma", "lat_tp", "lon_tp"),
            Provenance = new()
            {
                Satellite = WmoSatellites.NumberOf(file.Text("leo_id")),
                QualityBits = CentreVerdict.BitsOfRopp(file.Number("pcd")),
                ConfidencePercent = file.Number("overall_qual") is var percent and >= 0 and <= 100 ? (int)percent : null,
            },
        });
    }

    private static bool? Choice(double value, int yes, int no) => value == yes ? true : value == no ? false : null;

    private static double? Azimuth(double angleDeg) => Math.Abs(angleDeg) <= 360 ? (angleDeg + 360) % 360 : null;

    private static DateTime? FromGps(double gpsS) => gpsS is > 0 and < 1e10 ? GpsTime.ToUtc(gpsS) : null;
}
