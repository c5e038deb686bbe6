using Edge.Link.Framing;

namespace Edge.Payload.Store;

/// <summary>The few bytes through which the header and the slots' records pass, on their way to and from storage.</summary>
internal sealed class StoreBuffer
{
    public readonly Storage Storage;
    public readonly Crc16 Crc;
    public readonly BitWriter Writer;
    public readonly BitReader Reader;

    public StoreBuffer(Storage storage, Crc16 crc)
    {
        Storage = storage;
        Crc = crc;
        Reader = new BitReader(new byte[StoreLayout.ParameterBytes]);
        Writer = new BitWriter(Reader.Bytes);
    }

    /// <summary>Leaves the reader at the first byte. If the storage fails, it reads zeros.</summary>
    public bool Load(int position, int count)
    {
        bool read = Storage.Read(position, Reader.Bytes, 0, count);
        Reader.Reset(0, read ? count : 0);
        return read;
    }

    public BitWriter Begin()
    {
        Writer.Reset(0, StoreLayout.ParameterBytes);
        return Writer;
    }

    /// <summary>Saves what has been written since <see cref="Begin"/>.</summary>
    public bool Save(int position) => Storage.Write(position, Reader.Bytes, 0, Writer.EndByte);

    public int CrcOf(int start, int end) => Crc.Compute(Reader.Bytes, start, end);
}
