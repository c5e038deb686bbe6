using Edge.Ground.Validation;
using Edge.Physics;
using Edge.Physics.Profiles;

namespace Edge.Reports.Replay;

/// <summary>The few hundred bytes that are kept of every occultation. It holds on to no levels and no samples.</summary>
internal sealed class EntryRow(ReportEntry entry, ReferenceComparison? comparison)
{
    public static Comparer<EntryRow> InputOrder { get; } = Comparer<EntryRow>.Create((a, b) =>
        a.Order != b.Order ? a.Order.CompareTo(b.Order) : string.CompareOrdinal(a.Stem, b.Stem));

    public int Order { get; } = entry.Order;

    public string Stem { get; } = entry.Stem;

    public DateTime TimeUtc { get; } = entry.Sounding.TimeUtc;

    public SatelliteId Transmitter { get; } = entry.Sounding.Transmitter;

    public SoundingQuality Quality { get; } = entry.Sounding.Quality;

    public IReadOnlyList<SoundingFlag> Flags { get; } = entry.Sounding.Flags;

    public IReadOnlyList<string> Warnings { get; } = entry.Warnings;

    public (double LatitudeDeg, double LongitudeDeg, bool Rising)? Place { get; } =
        entry.Sounding.Place is { } place ? (place.LatitudeDeg, place.LongitudeDeg, place.Rising) : null;

    public double? BottomM { get; } = entry.Sounding.Levels is [var lowest, ..] ? lowest.AltitudeM : null;

    public long? ReceiverBytes { get; } = entry.ReceiverBytes;

    public int PacketBytes { get; } = entry.Sounding.Packet.Length;

    /// <summary>By <see cref="HeightBand.Standard"/>; null without a reference.</summary>
    public IReadOnlyDictionary<HeightBand, BandErrors>? Errors { get; } =
        comparison is null ? null : HeightBand.Standard.ToDictionary(band => band, comparison.Over);
}

/// <summary>An input that gave no sounding at all.</summary>
internal sealed record FailedInput(int Order, string Source, string Cause);
