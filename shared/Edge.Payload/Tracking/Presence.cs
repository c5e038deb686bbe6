namespace Edge.Payload.Tracking;

/// <summary>
/// What is known of an occultation on the link, whether or not it has a channel: its number, and when it was last heard.
/// </summary>
internal class Presence
{
    public bool Busy;
    public int Number;

    /// <summary>The time of its latest orbit state, from its own start.</summary>
    public double ProgressS;

    /// <summary>What the <see cref="LinkClock"/> would read if only this occultation had moved it since it began.</summary>
    public double ReckonedS;

    /// <summary>When it was last heard, on the <see cref="LinkClock"/>.</summary>
    public double HeardS;
}
