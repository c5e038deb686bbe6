namespace Edge.Receivers;

/// <summary>Is told what a stream holds besides its epochs and ephemerides, so that the ground can describe a log.</summary>
internal abstract class ReceiverMonitor
{
    /// <summary>Follows whatever the message gave to the listener.</summary>
    /// <param name="protocol">Whose message it is.</param>
    /// <param name="id">NovAtel's message ID, SBF's block number, or UBX's class times 256 plus its ID.</param>
    /// <param name="lengthBytes">With its header and checksum.</param>
    /// <param name="used">False if it is of an unknown kind, repeats an epoch, or holds nothing valid.</param>
    public abstract void OnMessage(ReceiverProtocol protocol, int id, int lengthBytes, bool used);

    /// <param name="protocol">Whose numbering <paramref name="signal"/> follows.</param>
    /// <param name="system">Its letter in RINEX, or '?'.</param>
    /// <param name="signal">The maker's number. Those of RANGECMP2, which has its own, are raised by 32.</param>
    public abstract void OnUnusedObservation(ReceiverProtocol protocol, int system, int signal);
}
