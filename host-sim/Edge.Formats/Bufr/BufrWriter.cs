using Edge.Codes;
using Edge.Formats.Wmo;
using Edge.Physics;
using Edge.Physics.Profiles;
using static Edge.Codes.CodesSetting;

namespace Edge.Formats.Bufr;

/// <summary>
/// One profile as a WMO BUFR message, edition 4, sequence 3-10-026. ecCodes takes all the values of an element at once, in the
/// order in which the sequence has them.
/// </summary>
internal sealed class BufrWriter
{
    // The first version that has the sequence as it is today, and so the one that most decoders know.
    private const int MasterTables = 12;
    private const int RadioOccultation = 50;
    private const int LocalSubCategory = 14;
    private const int LimbSounding = 2;
    private const int StartOfPhenomenon = 17;
    private const int RootMeanSquare = 13;
    private const int Surface = 0;
    private const int SoftwareVersion = 1;
    private const double Missing = double.NaN;

    private static readonly string[] FlagsOfPhase = ["long_gap", "large_drift", "orbit_not_free_fall"];

    private readonly ObservedProfile _profile;
    private readonly CentreRecord _provenance;
    private readonly BufrRow[] _rows;
    private readonly BufrMeteorology _air;
    private readonly DateTime _utc;

    private BufrWriter(ObservedProfile profile, BufrIdentity identity, BufrMeteorology air)
    {
        (_profile, _provenance, _rows, _air) = (profile, identity.Over(profile.Provenance), BufrRows.Of(profile), air);
        _utc = profile.RequireTime();
    }

    /// <summary>Section 3 of every message that we write.</summary>
    public static ReadOnlySpan<byte> Signature => [0, 0, 9, 0, 0, 1, 0x80, 3 << 6 | 10, 26];

    private bool Degraded => _profile.Quality == SoundingQuality.Degraded;

    /// <exception cref="InputException">The profile was rejected or has no time, or ecCodes is not there.</exception>
    public static void Write(Stream stream, ObservedProfile profile, BufrIdentity identity, BufrMeteorology? meteorology = null)
    {
        BufrWriter writer = profile.Quality != SoundingQuality.Rejected
            ? new(profile, identity, meteorology ?? new BufrMeteorology([]))
            : throw new InputException("a rejected occultation has no BUFR message");
        CodesSetting[] settings =
        [
            .. writer.Sections(), .. writer.Heading(), .. writer.Geometry(), .. writer.Levels(), .. writer.Meteorology(),
            Integers("pack", 1),
        ];
        stream.Write(EcCodes.Encode("BUFR4", settings.Where(setting => setting.Values.Length > 0)));
    }

    private static int Confidence(bool nominal) => nominal ? 100 : 50;

    // An error that rounded to zero would give its value endless weight.
    private static double[] WithError(double value, double sigma, double step) => [value, Math.Max(sigma, step)];

    private IEnumerable<CodesSetting> Sections()
    {
        int[] counts = [_rows.Length, _rows.Length, _air.Levels.Count];
        return
        [
            Integers("bufrHeaderCentre", _provenance.Centre ?? BufrIdentity.HighestCentre + 1),
            Integers("bufrHeaderSubCentre", _provenance.SubCentre ?? 0),
            Integers("dataCategory", OccultationSequence.Category),
            Integers("internationalDataSubCategory", RadioOccultation),
            Integers("dataSubCategory", LocalSubCategory),
            Integers("masterTablesVersionNumber", MasterTables),
            Integers("localTablesVersionNumber", 0),
            .. Time("typicalYear", "typicalMonth", "typicalDay", "typicalHour", "typicalMinute"),
            Integers("typicalSecond", _utc.Second),
            Integers("numberOfSubsets", 1),
            Integers("observedData", 1),
            Integers("compressedData", 0),
            Integers("inputExtendedDelayedDescriptorReplicationFactor", counts),

            // One frequency at each level: zero, for the corrected bending.
            Integers("inputDelayedDescriptorReplicationFactor", _rows.Select(_ => 1)),
            Integers("skipExtraKeyAttributes", 1),
            Integers("unexpandedDescriptors", OccultationSequence.Descriptor),
            Integers("setToMissingIfOutOfRange", 1),
        ];
    }

    private IEnumerable<CodesSetting> Time(params string[] keys) =>
        keys.Zip([_utc.Year, _utc.Month, _utc.Day, _utc.Hour, _utc.Minute], (key, value) => Integers(key, value));

    private IEnumerable<CodesSetting> Heading()
    {
        SatelliteId transmitter = _profile.Transmitter ?? default;
        int system = OccultationSequence.Systems.IndexOf(transmitter.System);
        return
        [
            Reals("satelliteIdentifier", _provenance.Satellite ?? Missing),
            Reals("satelliteInstruments", _provenance.Instrument ?? Missing),
            Reals("#1#centre", _provenance.GeneratingCentre ?? Missing),
            Integers("productTypeForRetrievedAtmosphericGases", LimbSounding),
            Integers("softwareIdentification", SoftwareVersion),
            Integers("timeSignificance", StartOfPhenomenon),
            .. Time("year", "month", "day", "hour", "minute"),
            Reals("second", _utc.Second + _utc.Millisecond / 1e3),
            Reals("timeIncrement", 0),
            Integers("radioOccultationDataQualityFlags", (int)Bits()),
            Reals("satelliteClassification", system < 0 ? Missing : OccultationSequence.FirstSystemCode + system),
            Reals("platformTransmitterIdNumber", transmitter.Number > 0 ? transmitter.Number : Missing),
        ];
    }

    // A centre's own flags are kept, but for those on a background that it sent in place of a retrieval.
    private OccultationBits Bits() =>
        ((OccultationBits?)_provenance.QualityBits ?? OwnBits())
        & ~(_air.Levels.Count > 0 ? OccultationBits.BackgroundNonNominal | OccultationBits.BackgroundInPlaceOfRetrieval : 0)
        | (_air.Nominal ? 0 : OccultationBits.NonNominal | OccultationBits.MeteorologyNonNominal);

    private OccultationBits OwnBits() =>
        (_profile.Rising == true ? OccultationBits.Rising : 0)
        | (Degraded ? OccultationBits.NonNominal | OccultationBits.BendingNonNominal | OccultationBits.RefractivityNonNominal : 0)
        | (Degraded && _profile.Flags.Any(FlagsOfPhase.Contains) ? OccultationBits.PhaseNonNominal : 0);

    private IEnumerable<CodesSetting> Geometry()
    {
        double azimuthDeg = _profile.AzimuthDeg ?? Missing;
        IEnumerable<CodesSetting> settings =
        [
            Reals("latitude", [_profile.Place?.LatitudeDeg ?? Missing, .. _rows.Select(row => row.Ray.LatitudeDeg)]),
            Reals("longitude", [_profile.Place?.LongitudeDeg ?? Missing, .. _rows.Select(row => row.Ray.LongitudeDeg)]),
            Reals("bearingOrAzimuth", Enumerable.Repeat(azimuthDeg, 1 + _rows.Length)),
            Reals("earthLocalRadiusOfCurvature", _profile.RadiusOfCurvatureM ?? Missing),

            // The rows take the ellipsoid for sea level if the geoid is not known, and the message must say the same.
            Reals("geoidUndulation", _profile.UndulationM ?? (_profile.RadiusOfCurvatureM is null ? Missing : 0)),
        ];
        if (_profile.Sounding?.Place is not { } place)
        {
            return settings;
        }

        Vector3D[] positionsM = [place.Receiver.PositionM, place.Transmitter.PositionM, place.CentreOfCurvatureM];
        Vector3D[] velocitiesMPerS = [place.Receiver.VelocityMPerS, place.Transmitter.VelocityMPerS];
        return
        [
            .. settings,
            Reals("DistanceFromEarthCentreInDirectionOf0DegreesLongitude", positionsM.Select(position => position.X)),
            Reals("DistanceFromEarthCentreInDirection90DegreesEast", positionsM.Select(position => position.Y)),
            Reals("DistanceFromEarthCentreInDirectionOfNorthPole", positionsM.Select(position => position.Z)),
            Reals("absolutePlatformVelocityFirstComponent", velocitiesMPerS.Select(velocity => velocity.X)),
            Reals("absolutePlatformVelocitySecondComponent", velocitiesMPerS.Select(velocity => velocity.Y)),
            Reals("absolutePlatformVelocityThirdComponent", velocitiesMPerS.Select(velocity => velocity.Z)),
        ];
    }

    private IEnumerable<CodesSetting> Levels()
    {
        int confidence = _provenance.ConfidencePercent ?? Confidence(!Degraded);
        int airConfidence = Math.Min(confidence, Confidence(_air.Nominal));
        double OfRow(double value, byte? ownPercent) =>
            double.IsNaN(value) ? Missing : Math.Min(confidence, ownPercent ?? confidence);
        return
        [
            Reals("meanFrequency", _rows.Select(_ => 0.0)),
            Reals("impactParameter", _rows.Select(row => row.Ray.ImpactParameterM)),
            Reals("bendingAngle", _rows.SelectMany(row => WithError(row.Ray.BendingRad, row.Ray.BendingSigmaRad, 1e-8))),
            Reals("height", _rows.Select(row => row.Level.AltitudeM)),
            Reals("atmosphericRefractivity", _rows
                .SelectMany(row => WithError(row.Level.Refractivity, row.Level.RefractivitySigma, 1e-3))),

            // Each level, and the surface, says that its errors follow, and then that they have ended.
            Reals("firstOrderStatistics", Enumerable.Range(0, 2 * _rows.Length + _air.Levels.Count + 1)
                .SelectMany(_ => new[] { RootMeanSquare, Missing })),
            Reals("percentConfidence",
            [
                confidence,
                .. _rows.Select(row => OfRow(row.Ray.BendingRad, row.Ray.ConfidencePercent)),
                .. _rows.Select(row => OfRow(row.Level.Refractivity, row.Level.ConfidencePercent)),
                .. Enumerable.Repeat<double>(airConfidence, _air.Levels.Count),
                double.IsFinite(_air.SurfacePressureHpa) ? airConfidence : Missing,
            ]),
        ];
    }

    private IEnumerable<CodesSetting> Meteorology()
    {
        static double[] Pascals(double pressureHpa, double sigmaHpa) => WithError(100 * pressureHpa, 100 * sigmaHpa, 10);
        IReadOnlyList<MeteorologyLevel> levels = _air.Levels;
        return
        [
            Reals("geopotentialHeight", [.. levels.Select(level => level.GeopotentialHeightM), _air.SurfaceGeopotentialHeightM]),
            Reals("nonCoordinatePressure",
            [
                .. levels.SelectMany(level => Pascals(level.PressureHpa, level.PressureSigmaHpa)),
                .. Pascals(_air.SurfacePressureHpa, _air.SurfacePressureSigmaHpa),
            ]),
            Reals("airTemperature", levels.SelectMany(level => WithError(level.TemperatureK, level.TemperatureSigmaK, 0.1))),
            Reals("specificHumidity", levels
                .SelectMany(level => WithError(level.SpecificHumidity, level.SpecificHumiditySigma, 1e-5))),
            Integers("verticalSignificanceSatelliteObservations", Surface),
        ];
    }
}
