using Edge.Receivers;
using Edge.Replay.Logs;

namespace Edge.Replay.Inspection;

/// <summary>Counts messages and their bytes, in all and in the busiest second of the receiver's time.</summary>
internal sealed class MessageLoad(string name)
{
    /// <summary>A start bit, eight of data and a stop bit.</summary>
    public const int BitsPerByte = 10;

    private long _second;
    private long _bytesInSecond;

    public string Name => name;

    public long Count { get; private set; }

    public long Used { get; private set; }

    public long Bytes { get; private set; }

    public int LongestBytes { get; private set; }

    public long PeakBaud { get; private set; }

    /// <param name="lengthBytes">Of the message.</param>
    /// <param name="used">Whether the payload had a use for it.</param>
    /// <param name="second">That of the latest epoch; null before the first, when there is no telling the time.</param>
    public void Add(int lengthBytes, bool used, long? second)
    {
        Count++;
        Used += used ? 1 : 0;
        Bytes += lengthBytes;
        LongestBytes = Math.Max(LongestBytes, lengthBytes);
        _bytesInSecond = lengthBytes + (second == _second ? _bytesInSecond : 0);
        _second = second ?? -1;
        PeakBaud = Math.Max(PeakBaud, BitsPerByte * _bytesInSecond);
    }
}

/// <summary>A maker's messages, by kind.</summary>
internal sealed class MessageTally
{
    private readonly Dictionary<(ReceiverProtocol, int), MessageLoad> _kinds = [];
    private readonly long[] _byProtocol = new long[Enum.GetValues<ReceiverProtocol>().Length];

    public MessageLoad All { get; } = new("All");

    /// <summary>The bulkiest first.</summary>
    public IEnumerable<MessageLoad> Kinds => _kinds.Values.OrderByDescending(kind => kind.Bytes);

    /// <summary>That of most messages.</summary>
    public ReceiverProtocol Protocol => (ReceiverProtocol)Array.IndexOf(_byProtocol, _byProtocol.Max());

    public void Add(ReceiverProtocol protocol, int id, int lengthBytes, bool used, long? second)
    {
        if (!_kinds.TryGetValue((protocol, id), out MessageLoad? kind))
        {
            _kinds[(protocol, id)] = kind = new MessageLoad(ReceiverNames.OfMessage(protocol, id));
        }

        kind.Add(lengthBytes, used, second);
        All.Add(lengthBytes, used, second);
        _byProtocol[(int)protocol]++;
    }
}
