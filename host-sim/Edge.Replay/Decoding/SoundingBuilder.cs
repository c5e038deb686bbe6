using Edge.Link.Framing;
using Edge.Numerics;
using Edge.Physics;
using Edge.Physics.Earth;
using Edge.Physics.Profiles;
using Edge.Retrieval;
using Edge.Retrieval.Geometry;
using Edge.Retrieval.Inversion;
using Edge.Retrieval.Quality;

namespace Edge.Replay.Decoding;

/// <summary>Adds what the board does not carry to a decoded profile: the geoid, leap seconds, and words.</summary>
internal sealed class SoundingBuilder
{
    private readonly Profile _profile;
    private readonly bool _isCompact;
    private readonly Horizon _horizon = new();

    private SoundingBuilder(Profile profile, bool isCompact)
    {
        (_profile, _isCompact) = (profile, isCompact);
        _horizon.Set(profile.Place.LatitudeRad, profile.Place.LongitudeRad);
    }

    public static Sounding Build(Profile profile, byte[] packet, bool hasTrust) =>
        new SoundingBuilder(profile, Frame.ApidOf(packet) == Apid.CompactProfile).Build(packet, hasTrust);

    private static double Degrees(double angleRad) => Math.Round(double.RadiansToDegrees(angleRad), 4);

    private Sounding Build(byte[] packet, bool hasTrust)
    {
        // Wide enough for any mission, and it keeps a wild time within what DateTime holds.
        const double LatestGpsS = 1e10;
        OccultationHeader header = _profile.Header;
        SoundingPlace? place = _profile.HasPlace ? BuildPlace() : null;
        bool hasLevels = place is not null && !_profile.IsRejected;
        return new Sounding
        {
            TimeUtc = GpsTime.ToUtc(Math.Clamp(header.StartGpsS, 0, LatestGpsS)),
            Transmitter = new SatelliteId((char)header.TransmitterSystem, header.TransmitterNumber),
            ReceiverId = header.ReceiverId,
            OccultationNumber = header.Number,
            Mode = header.Mode.ToString().ToLowerInvariant(),
            Quality = FlagCatalogue.QualityOf(_profile.Flags),
            Flags = FlagCatalogue.Describe(_profile.Flags),
            Place = place,
            IsCompact = _isCompact,
            Diagnostics = hasLevels && !_isCompact
                ? BuildDiagnostics() with { Trust = hasTrust ? BuildTrust(place!) : null }
                : null,
            Levels = hasLevels ? BuildLevels(place!) : [],
            Bending = hasLevels ? BuildBending(place!) : [],
            Packet = packet,
        };
    }

    private SoundingPlace BuildPlace()
    {
        Place place = _profile.Place;
        Vector centreM = new();
        Wgs84.FindCentre(_horizon.Up, place.RadiusOfCurvatureM, centreM);
        double latitudeDeg = Math.Clamp(Degrees(place.LatitudeRad), -90, 90);
        double longitudeDeg = Math.Clamp(Degrees(place.LongitudeRad), -180, 180);

        // An eighth of a metre is far below the geoid's error, and keeps the levels' spacing exact in binary and in print.
        double undulationM = Math.Round(8 * Geoid.UndulationM(latitudeDeg, longitudeDeg)) / 8;
        return new SoundingPlace(
            latitudeDeg,
            longitudeDeg,
            Degrees(place.AzimuthRad),
            place.Rising,
            place.RadiusOfCurvatureM,
            Vector3D.Of(centreM),
            undulationM,
            _isCompact ? SatelliteState.Unknown : new(Vector3D.Of(place.ReceiverM), Vector3D.Of(place.ReceiverMPerS)),
            _isCompact ? SatelliteState.Unknown : new(Vector3D.Of(place.TransmitterM), Vector3D.Of(place.TransmitterMPerS)));
    }

    private SoundingDiagnostics BuildDiagnostics()
    {
        Diagnostics found = _profile.Diagnostics;
        return new SoundingDiagnostics(
            _profile.Header.FirstFrequencyHz,
            _profile.Header.SecondFrequencyHz,
            found.FirstSnrVv,
            found.SecondSnrVv,
            found.BendingNoiseRad,
            found.DriftMPerS,
            found.SecondCarrierFloorM,
            found.BackgroundHeightM,
            found.SlipsRepaired,
            found.GapsBridged);
    }

    private SoundingTrust BuildTrust(SoundingPlace place)
    {
        Diagnostics found = _profile.Diagnostics;
        return new SoundingTrust(
            found.S4,
            found.PhaseScatterM,
            _profile.Flags.HasFlag(ProfileFlags.LikelyDucting) ? found.DuctHeightM - place.UndulationM : double.NaN,
            _profile.Header.ReceiverVelocitySigmaMPerS,
            _profile.Header.ReferenceClockShare,
            found.DriftSigmaMPerS);
    }

    private List<RefractivityLevel> BuildLevels(SoundingPlace place)
    {
        LevelSeries series = _profile.Refractivity;
        List<RefractivityLevel> levels = new(series.End - series.Start);
        for (int level = Math.Max(series.Start, _profile.Ladder.LevelOver(place.UndulationM)); level < series.End; level++)
        {
            double heightM = _profile.Ladder.HeightM(level);
            double refractivity = series.Values[level];
            double temperatureK = _profile.DryTemperatureK[level];
            (double latitudeDeg, double longitudeDeg) = TangentPoint(heightM + 1e-6 * refractivity * place.RadiusOfCurvatureM);
            levels.Add(new RefractivityLevel(
                heightM - place.UndulationM,
                refractivity,
                series.Sigmas[level],
                temperatureK,
                _profile.DryTemperatureSigmaK[level],
                DryAir.PressureHpa(refractivity, temperatureK),
                latitudeDeg,
                longitudeDeg));
        }

        return levels;
    }

    private List<BendingLevel> BuildBending(SoundingPlace place)
    {
        LevelSeries series = _profile.Bending;
        BendingDeriver? derived = _isCompact ? new(_profile) : null;
        List<BendingLevel> levels = new(series.End - series.Start);
        for (int level = series.Start; level < series.End; level++)
        {
            double heightM = _profile.Ladder.HeightM(level);
            double impactM = place.RadiusOfCurvatureM + heightM;
            (double, double)? ray = derived is null ? (series.Values[level], series.Sigmas[level]) : derived.At(impactM);
            if (ray is var (bendingRad, sigmaRad))
            {
                (double latitudeDeg, double longitudeDeg) = TangentPoint(heightM);
                levels.Add(new BendingLevel(impactM, heightM, bendingRad, sigmaRad, latitudeDeg, longitudeDeg));
            }
        }

        return levels;
    }

    private (double LatitudeDeg, double LongitudeDeg) TangentPoint(double impactHeightM)
    {
        int below = 0;
        while (below + 2 < TangentTrack.Points && TangentTrack.ImpactHeightM(_profile, below + 1) < impactHeightM)
        {
            below++;
        }

        double share = Scalar.Ramp(impactHeightM, TangentTrack.ImpactHeightM(_profile, below),
            TangentTrack.ImpactHeightM(_profile, below + 1));
        double north = double.Lerp(_profile.Track.North[below], _profile.Track.North[below + 1], share);
        double east = double.Lerp(_profile.Track.East[below], _profile.Track.East[below + 1], share);
        Vector3D up = Math.Sqrt(1 - north * north - east * east) * Vector3D.Of(_horizon.Up)
            + north * Vector3D.Of(_horizon.North) + east * Vector3D.Of(_horizon.East);
        return (Degrees(Math.Atan2(up.Z, double.Hypot(up.X, up.Y))), Degrees(Math.Atan2(up.Y, up.X)));
    }
}
