namespace Edge.Link.Tests.Definitions;

/// <summary>A frame as docs/cosmos/tlm.txt alone says to read it. Its length must be one of which COSMOS does not complain.</summary>
internal sealed class CosmosPacket : DefinedPacket
{
    public CosmosPacket(byte[] frame)
    {
        string bits = XtceDocument.ToBits(frame.Skip(XtceDocument.Marker.Length));
        CosmosDefinition packet = CosmosDefinition.Identify(CosmosDefinition.Telemetry, bits);
        int defined = packet.Items.Sum(item => Math.Max(item.Bits, 0));
        Assert.InRange(bits.Length, packet.AllowsShort ? 0 : defined, packet.Items.Any(item => item.Bits < 0)
            ? int.MaxValue : defined);
        Container = packet.Name;
        Fields.AddRange(packet.Items.Select(item => item.Read(bits)).OfType<DefinedField>());
    }
}
