namespace Edge.Formats.Profiles;

/// <summary>What the caller knows of a sounding that its packet does not tell.</summary>
internal sealed record SoundingOrigin
{
    /// <summary>The name of the recording or of the downlink file.</summary>
    public string? Source { get; init; }

    /// <summary>The recording's layout in words.</summary>
    public string? Layout { get; init; }

    /// <summary>How many bytes the receiver sent the payload for this occultation.</summary>
    public long? ReceiverBytes { get; init; }

    public IReadOnlyList<string> Warnings { get; init; } = [];
}
