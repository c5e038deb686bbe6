namespace Edge.Payload;

/// <summary>
/// Bytes that outlast a reset: a file, or memory that start-up leaves alone. They may hold anything at first.
/// A power cut during a write may spoil any byte of that write, but no other.
/// </summary>
public abstract class Storage
{
    /// <summary>How many bytes there are. <see cref="BytesFor"/> gives the number for a store of some size.</summary>
    public abstract int Size { get; }

    /// <summary>The size that holds the parameters and so many profiles.</summary>
    public static int BytesFor(int profiles) => Store.StoreLayout.SlotOffset(profiles);

    /// <summary>Fills part of an array from a position.</summary>
    /// <returns>False if the medium failed.</returns>
    public abstract bool Read(int position, byte[] bytes, int offset, int count);

    /// <summary>Puts part of an array at a position, and returns only when a power cut can no longer undo it.</summary>
    /// <returns>False if the medium failed.</returns>
    public abstract bool Write(int position, byte[] bytes, int offset, int count);
}
