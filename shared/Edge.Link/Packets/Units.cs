namespace Edge.Link.Packets;

/// <summary>The units in which more than one packet counts.</summary>
internal static class Units
{
    /// <summary>Of phase and position: well under the noise of the best receiver.</summary>
    public const double LengthM = 2e-5;

    public const double EpochS = 1e-3;
    public const double FrequencyHz = 10;

    /// <summary>Every packet from the receiver begins with the occultation's number.</summary>
    public const int NumberBits = 16;
}
