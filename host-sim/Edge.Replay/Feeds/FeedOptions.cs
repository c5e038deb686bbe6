using Edge.Retrieval;

namespace Edge.Replay.Feeds;

/// <summary>What a receiver says of an occultation that its recording does not.</summary>
/// <param name="Mode">The retrieval to ask for.</param>
/// <param name="Number">Tells apart occultations that are tracked at once; 16 bits.</param>
/// <param name="ReceiverId">The mission's own number for the satellite; 16 bits.</param>
internal sealed record FeedOptions(RetrievalMode Mode = RetrievalMode.Geometric, int Number = 0, int ReceiverId = 0);

/// <summary>One frame from the receiver, and when it is due, from the occultation's first sample.</summary>
internal readonly record struct TimedFrame(double DueS, byte[] Bytes);
