namespace Edge.Payload;

/// <summary>
/// Bytes that outlast a reset: a file, or memory that start-up leaves alone. They may hold anything at first.
/// A power cut during a write may spoil any byte of that write, but no other.
/// </summary>
public abstract class Storage
{
    /// <summary>How many bytes there are. <see cref="BytesFor"/> gives the number for a store of some size.</summary>
    public abstract int Size { get; }

    /// <summary>
    /// Whether <see cref="Open"/> found that bytes have been lost, as from a file that was cut short. The ground is told.
    /// </summary>
    public virtual bool HasLostBytes => false;

    /// <summary>The size that holds the parameters and so many profiles.</summary>
    public static int BytesFor(int profiles) => Store.StoreLayout.SlotOffset(profiles);

    /// <summary>Makes the medium ready, if it is not. This is called at start-up, and when the ground asks for it.</summary>
    /// <returns>False if it cannot be used. The payload says so, and runs without it. <see cref="Size"/> never changes.</returns>
    public virtual bool Open() => true;

    /// <summary>
    /// The ground has asked for a fresh store. A medium that can keep the old bytes elsewhere does so now;
    /// the payload then calls <see cref="Open"/>, and empties whatever it finds.
    /// </summary>
    /// <returns>False if the old bytes should have been kept and could not be. They are then left as they are.</returns>
    public virtual bool SetAside() => true;

    /// <summary>Fills part of an array from a position.</summary>
    /// <returns>False if the medium failed.</returns>
    public abstract bool Read(int position, byte[] bytes, int offset, int count);

    /// <summary>Puts part of an array at a position, and returns only when a power cut can no longer undo it.</summary>
    /// <returns>False if the medium failed.</returns>
    public abstract bool Write(int position, byte[] bytes, int offset, int count);
}
