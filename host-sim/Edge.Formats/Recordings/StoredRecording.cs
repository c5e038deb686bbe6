using Edge.Formats.Recordings.Raw;
using Edge.Physics;
using Edge.Physics.Orbits;
using Edge.Physics.Profiles;

namespace Edge.Formats.Recordings;

/// <summary>What a layout's reader found: in SI units and with NaN for missing values, but not yet checked.</summary>
internal sealed record StoredRecording
{
    public required string Layout { get; init; }

    public required double StartGpsS { get; init; }

    public required double[] TimesS { get; init; }

    /// <summary>Any number, in any order, each with one value a sample.</summary>
    public required IReadOnlyList<CarrierTrack> Signals { get; init; }

    public required StoredOrbits Orbits { get; init; }

    /// <summary>If there is one, the signals hold raw phase.</summary>
    public RawPhase? Raw { get; init; }

    public SatelliteId Transmitter { get; init; }

    public ObservedProfile? Reference { get; init; }

    public IReadOnlyList<string> Warnings { get; init; } = [];
}
