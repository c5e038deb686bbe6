using Edge.Link.Framing;
using Edge.Link.Packets;
using Edge.Numerics;
using Edge.Retrieval;
using Edge.Retrieval.Geometry;
using Edge.Retrieval.Quality;

namespace Edge.Link.Profiles;

/// <summary>The fields of a profile packet that have a fixed place. A rejected profile's packet ends early.</summary>
internal static class ProfileHeader
{
    /// <summary>The length of the opening when there is a place, and where the flags lie in it.</summary>
    public const int OpeningBytes = 29;
    public const int FlagsOffset = 7;

    private const double PositionAngleUnitRad = 1e-4 / Angle.DegreesPerRadian;
    private const double AzimuthUnitRad = 0.01 / Angle.DegreesPerRadian;
    private const double RadiusOriginM = 6.3e6;
    private const double RadiusUnitM = 0.01;
    private const double PositionUnitM = 0.1;
    private const double VelocityUnitMPerS = 1e-3;
    private const double SnrUnitVv = 0.1;
    private const double NoiseUnitRad = 1e-8;
    private const double DriftUnitMPerS = 1e-5;
    private const double HeightUnitM = 10;
    private const double TrackUnit = 1e-5;

    /// <summary>Identity, flags, time and place: all that a full and a compact packet begin with alike.</summary>
    public static void WriteOpening(BitWriter body, Profile profile, ProfileFlags flags)
    {
        StartPacket.WriteIdentity(body, profile.Header);
        body.Write((int)flags, 32);
        body.Write(profile.HasPlace ? profile.Place.Rising ? 2 : 1 : 0, 8);
        body.WriteWide(profile.Header.StartGpsS + (profile.HasPlace ? profile.Place.TimeS : 0), Units.EpochS);
        if (profile.HasPlace)
        {
            WritePlace(body, profile.Place);
        }
    }

    public static void Write(BitWriter body, Profile profile)
    {
        WriteOpening(body, profile, profile.Flags);
        if (profile.HasPlace)
        {
            WriteSatellites(body, profile.Place);
        }

        if (!profile.IsRejected)
        {
            StartPacket.WriteFrequencies(body, profile.Header);
            WriteDiagnostics(body, profile.Diagnostics);
            for (int point = 0; point < TangentTrack.Points; point++)
            {
                body.WriteSigned(profile.Track.North[point], TrackUnit, 16);
                body.WriteSigned(profile.Track.East[point], TrackUnit, 16);
            }
        }
    }

    /// <summary>The packet has one time, the profile's. It becomes the start, and the place's time is zero.</summary>
    public static bool ReadOpening(BitReader body, Profile profile)
    {
        StartPacket.ReadIdentity(body, profile.Header);
        profile.Flags = (ProfileFlags)body.Read(32);
        int direction = body.Read(8);
        profile.HasPlace = direction != 0;
        profile.Place.Rising = direction == 2;
        profile.Place.TimeS = 0;
        profile.Header.StartGpsS = body.ReadWide() * Units.EpochS;
        if (profile.HasPlace)
        {
            ReadPlace(body, profile.Place);
        }

        bool placed = profile.HasPlace && Scalar.Abs(profile.Place.LatitudeRad) < 1.5708
            && Scalar.Abs(profile.Place.LongitudeRad) < 3.1416 && profile.Place.AzimuthRad < Angle.Turn - AzimuthUnitRad / 2;
        return !body.Overran && direction <= 2 && (placed || (profile.IsRejected && !profile.HasPlace));
    }

    public static bool Read(BitReader body, Profile profile)
    {
        bool sound = ReadOpening(body, profile);
        if (profile.HasPlace)
        {
            ReadSatellites(body, profile.Place);
        }

        if (!profile.IsRejected)
        {
            StartPacket.ReadFrequencies(body, profile.Header);
            ReadDiagnostics(body, profile.Diagnostics);
            for (int point = 0; point < TangentTrack.Points; point++)
            {
                profile.Track.North[point] = body.ReadSigned(16) * TrackUnit;
                profile.Track.East[point] = body.ReadSigned(16) * TrackUnit;
            }
        }

        return sound && !body.Overran;
    }

    private static void WritePlace(BitWriter body, Place place)
    {
        body.WriteSigned(place.LatitudeRad, PositionAngleUnitRad, 24);
        body.WriteSigned(place.LongitudeRad, PositionAngleUnitRad, 24);
        body.Write(Scalar.Round(place.AzimuthRad / AzimuthUnitRad) % 36000, 16);
        body.WriteUnsigned(place.RadiusOfCurvatureM - RadiusOriginM, RadiusUnitM, 24);
    }

    private static void WriteSatellites(BitWriter body, Place place)
    {
        body.WriteVector(place.ReceiverM, PositionUnitM, 32);
        body.WriteVector(place.ReceiverMPerS, VelocityUnitMPerS, 24);
        body.WriteVector(place.TransmitterM, PositionUnitM, 32);
        body.WriteVector(place.TransmitterMPerS, VelocityUnitMPerS, 24);
    }

    private static void ReadPlace(BitReader body, Place place)
    {
        place.LatitudeRad = body.ReadSigned(24) * PositionAngleUnitRad;
        place.LongitudeRad = body.ReadSigned(24) * PositionAngleUnitRad;
        place.AzimuthRad = body.Read(16) * AzimuthUnitRad;
        place.RadiusOfCurvatureM = RadiusOriginM + body.Read(24) * RadiusUnitM;
    }

    private static void ReadSatellites(BitReader body, Place place)
    {
        body.ReadVector(place.ReceiverM, PositionUnitM, 32);
        body.ReadVector(place.ReceiverMPerS, VelocityUnitMPerS, 24);
        body.ReadVector(place.TransmitterM, PositionUnitM, 32);
        body.ReadVector(place.TransmitterMPerS, VelocityUnitMPerS, 24);
    }

    private static void WriteDiagnostics(BitWriter body, Diagnostics found)
    {
        body.WriteUnsigned(found.FirstSnrVv, SnrUnitVv, 16);
        body.WriteUnsigned(found.SecondSnrVv, SnrUnitVv, 16);
        body.WriteUnsigned(found.BendingNoiseRad, NoiseUnitRad, 16);
        body.WriteSigned(found.DriftMPerS, DriftUnitMPerS, 24);
        body.WriteUnsigned(found.SecondCarrierFloorM, HeightUnitM, 16);
        body.WriteUnsigned(found.BackgroundHeightM, HeightUnitM, 16);
        body.WriteUnsigned(found.SlipsRepaired, 1, 16);
        body.WriteUnsigned(found.GapsBridged, 1, 8);
    }

    private static void ReadDiagnostics(BitReader body, Diagnostics found)
    {
        found.FirstSnrVv = body.Read(16) * SnrUnitVv;
        found.SecondSnrVv = body.Read(16) * SnrUnitVv;
        found.BendingNoiseRad = body.Read(16) * NoiseUnitRad;
        found.DriftMPerS = body.ReadSigned(24) * DriftUnitMPerS;
        found.SecondCarrierFloorM = body.Read(16) * HeightUnitM;
        found.BackgroundHeightM = body.Read(16) * HeightUnitM;
        found.SlipsRepaired = body.Read(16);
        found.GapsBridged = body.Read(8);
    }
}
