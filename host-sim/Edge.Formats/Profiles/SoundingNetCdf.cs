using Edge.Formats.NetCdf;
using Edge.Physics;
using Edge.Physics.Profiles;

namespace Edge.Formats.Profiles;

/// <summary>
/// <c>STEM.profile.nc</c>: netCDF classic by the CF conventions. It has no time of writing, so a rerun gives the same bytes.
/// </summary>
internal static class SoundingNetCdf
{
    public const string Format = "edge-ro profile 1";

    public static void Write(Stream stream, Sounding sounding, SoundingOrigin? origin = null)
    {
        NetCdfWriter file = new();
        AddHeading(file.Attributes, sounding, origin);
        double unixS = (sounding.TimeUtc - DateTime.UnixEpoch).TotalSeconds;
        Scalar(file, "time", "seconds since 1970-01-01 00:00:00", "time of the sounding, UTC", unixS)
            .Add("standard_name", "time")
            .Add("calendar", "standard");
        if (sounding.Place is { } place)
        {
            AddPlace(file, place);
        }

        if (sounding.Levels.Count > 0)
        {
            AddLevels(new LevelDimension<RefractivityLevel>(file, "altitude", sounding.Levels, "time latitude longitude"));
        }

        if (sounding.Bending.Count > 0)
        {
            AddBending(
                new(file, "impact_parameter", sounding.Bending, "time impact_height ray_latitude ray_longitude"),
                sounding.IsCompact ? "derived from refractivity, not measured" : "corrected for the ionosphere");
        }

        file.WriteTo(stream);
    }

    private static void AddHeading(NetCdfWriter.AttributeList attributes, Sounding sounding, SoundingOrigin? origin)
    {
        attributes
            .Add("Conventions", "CF-1.8")
            .Add("title", "GNSS radio occultation profile")
            .Add("source", "edge-ro on-board retrieval")
            .Add("history", $"Decoded by edge-ro from the downlink{(origin?.Source is string source ? $" for {source}" : "")}")
            .Add("format", Format)
            .Add("time_utc", SoundingJson.IsoTime(sounding.TimeUtc))
            .Add("transmitter", sounding.Transmitter.ToString())
            .Add("receiver_id", NetCdfType.Int, sounding.ReceiverId)
            .Add("occultation_number", NetCdfType.Int, sounding.OccultationNumber)
            .Add("mode", sounding.Mode)
            .Add("quality", sounding.Quality.Name())
            .Add("flags", string.Join(' ', sounding.Flags.Select(flag => flag.Name)))
            .Add("comment", string.Join(' ', sounding.Flags.Select(flag => flag.Meaning).Concat(origin?.Warnings ?? [])));
        if (sounding.IsCompact)
        {
            attributes.Add(ProfileHeading.Product, ProfileHeading.Compact).Add(ProfileHeading.BendingSource, ProfileHeading.Derived);
        }

        if (sounding.Diagnostics is { } diagnostics)
        {
            foreach ((string name, Func<SoundingDiagnostics, double> value) in DiagnosticFields.All)
            {
                attributes.Add(name, NetCdfType.Double, value(diagnostics));
            }

            foreach ((string name, double value) in
                DiagnosticFields.Of(diagnostics.Trust).Where(field => double.IsFinite(field.Value)))
            {
                attributes.Add(name, NetCdfType.Double, value);
            }
        }
    }

    private static void AddPlace(NetCdfWriter file, SoundingPlace place)
    {
        void Vector(string name, string units, string meaning, Vector3D value) =>
            file.AddVariable(name, NetCdfType.Double, ["xyz"], value.X, value.Y, value.Z).Add("units", units)
                .Add("long_name", meaning);

        const string Grazing = "where the straight line grazes the ellipsoid";
        file.AddDimension("xyz", 3);
        Scalar(file, "reference_latitude", "degrees_north", $"latitude {Grazing}", place.LatitudeDeg);
        Scalar(file, "reference_longitude", "degrees_east", $"longitude {Grazing}", place.LongitudeDeg);
        Scalar(file, "azimuth", "degree", "direction from transmitter to receiver, clockwise from north", place.AzimuthDeg);
        Scalar(
            file, "radius_of_curvature", "m", "radius of curvature of the ellipsoid along the azimuth", place.RadiusOfCurvatureM);
        Scalar(file, "undulation", "m", "EGM96 geoid above WGS 84", place.UndulationM)
            .Add("standard_name", "geoid_height_above_reference_ellipsoid");
        file.AddVariable("rising", NetCdfType.Byte, [], place.Rising ? 1 : 0)
            .Add("long_name", "direction of the occultation")
            .Add("flag_values", NetCdfType.Byte, 0, 1)
            .Add("flag_meanings", "setting rising");
        Vector("centre_of_curvature", "m", "centre of curvature, Earth-fixed", place.CentreOfCurvatureM);
        (string Name, SatelliteState State)[] satellites = [("receiver", place.Receiver), ("transmitter", place.Transmitter)];
        foreach ((string name, SatelliteState state) in satellites.Where(each => double.IsFinite(each.State.PositionM.X)))
        {
            Vector($"{name}_position", "m", $"position of the {name}, Earth-fixed", state.PositionM);
            Vector($"{name}_velocity", "m s-1", $"inertial velocity of the {name} on Earth-fixed axes", state.VelocityMPerS);
        }
    }

    private static void AddLevels(LevelDimension<RefractivityLevel> levels)
    {
        levels.Coordinate("altitude", "m", "height above sea level", level => level.AltitudeM)
            .Add("standard_name", "altitude").Add("positive", "up").Add("axis", "Z");
        levels.Position("", level => level.LatitudeDeg, level => level.LongitudeDeg);
        levels.Measured(
            "refractivity", "1", "refractivity in N-units, 1e6 (n - 1)", level => level.Refractivity, level =>
                level.RefractivitySigma);
        levels.Measured(
            "dry_temperature", "K", "dry temperature", level => level.DryTemperatureK, level => level.DryTemperatureSigmaK);
        levels.Data("dry_pressure", "hPa", "dry pressure", level => level.DryPressureHpa);
    }

    private static void AddBending(LevelDimension<BendingLevel> rays, string origin)
    {
        rays.Coordinate("impact_parameter", "m", "impact parameter", ray => ray.ImpactParameterM);
        rays.Coordinate("impact_height", "m", "impact parameter less the radius of curvature", ray => ray.ImpactHeightM);
        rays.Position("ray_", ray => ray.LatitudeDeg, ray => ray.LongitudeDeg);
        rays.Measured("bending_angle", "rad", $"bending angle {origin}", ray => ray.BendingRad, ray => ray.BendingSigmaRad);
    }

    private static NetCdfWriter.AttributeList Scalar(
        NetCdfWriter file, string name, string units, string meaning, double value) =>
        file.AddVariable(name, NetCdfType.Double, [], value).Add("units", units).Add("long_name", meaning);

    /// <summary>A vertical dimension and the variables along it.</summary>
    private sealed class LevelDimension<TLevel>
    {
        private readonly NetCdfWriter _file;
        private readonly string _dimension;
        private readonly IReadOnlyList<TLevel> _levels;
        private readonly string _coordinates;

        public LevelDimension(NetCdfWriter file, string dimension, IReadOnlyList<TLevel> levels, string coordinates)
        {
            (_file, _dimension, _levels, _coordinates) = (file, dimension, levels, coordinates);
            file.AddDimension(dimension, levels.Count);
        }

        public NetCdfWriter.AttributeList Coordinate(string name, string units, string meaning, Func<TLevel, double> value) =>
            _file.AddVariable(name, NetCdfType.Double, [_dimension], [.. _levels.Select(value)]).Add("units", units)
                .Add("long_name", meaning);

        public void Position(string prefix, Func<TLevel, double> latitudeDeg, Func<TLevel, double> longitudeDeg)
        {
            Coordinate($"{prefix}latitude", "degrees_north", "latitude of the tangent point", latitudeDeg)
                .Add("standard_name", "latitude");
            Coordinate($"{prefix}longitude", "degrees_east", "longitude of the tangent point", longitudeDeg)
                .Add("standard_name", "longitude");
        }

        public NetCdfWriter.AttributeList Data(string name, string units, string meaning, Func<TLevel, double> value) =>
            Coordinate(name, units, meaning, value).Add("_FillValue", NetCdfType.Double, double.NaN)
                .Add("coordinates", _coordinates);

        public void Measured(string name, string units, string meaning, Func<TLevel, double> value, Func<TLevel, double> sigma)
        {
            Data(name, units, meaning, value).Add("ancillary_variables", $"{name}_sigma");
            Data($"{name}_sigma", units, $"standard uncertainty of {name}", sigma);
        }
    }
}
