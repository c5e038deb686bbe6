using Edge.Payload.Navigation;
using Edge.Retrieval;

namespace Edge.Payload;

/// <summary>What fixes a payload's memory at start-up.</summary>
public sealed class PayloadSettings
{
    /// <summary>How many occultations can be tracked at once, from 1 to 16.</summary>
    public int Channels { get; set; } = 1;

    /// <summary>The mode that memory is taken for. An occultation that asks for a larger one is retrieved in this.</summary>
    public RetrievalMode LargestMode { get; set; } = RetrievalMode.Geometric;

    /// <summary>
    /// Whether memory is taken to read a receiver's own messages, to work out the orbit and to find occultations.
    /// Without it the payload takes only occultations that come ready-made, in the link's packets.
    /// </summary>
    public bool FindsOccultations { get; set; }

    /// <summary>Where profiles wait to be acknowledged, and parameters are kept. With none, profiles are only sent.</summary>
    public Storage? Storage { get; set; }

    /// <summary>Null in flight.</summary>
    internal NavigationMonitor? Monitor { get; set; }
}
