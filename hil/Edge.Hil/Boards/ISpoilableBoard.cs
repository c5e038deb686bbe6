namespace Edge.Hil.Boards;

/// <summary>A board whose store and downlink the rig can reach.</summary>
internal interface ISpoilableBoard
{
    /// <summary>The payload's bytes, without any header of the board's own.</summary>
    byte[] ReadStore();

    /// <summary>Ends the payload, and starts it again on a store of other bytes, which may be fewer or more.</summary>
    void RestartWithStore(byte[] bytes);

    /// <summary>Ends the payload, and starts it again on a store that cannot be opened.</summary>
    void RestartWithBadStore();

    /// <summary>A stalled downlink takes nothing once its buffers are full.</summary>
    void StallDownlink(bool stalled);

    /// <summary>Pulls the port out, and puts another in under its name.</summary>
    void Replug();
}
