using Edge.Link.Framing;
using Edge.Navigation;
using Edge.Navigation.Finding;
using Edge.Numerics;

namespace Edge.Link.Profiles;

/// <summary>The end of a profile packet for an occultation that the payload found: all that the ground needs to refine it.</summary>
internal static class ProvenanceBlock
{
    /// <summary>
    /// The antenna's path is sent modulo this. The ground has the precise one, from which it moves by centimetres between nodes.
    /// </summary>
    public const double NodePeriodM = NodeUnitM * (1 << NodeBits);

    private const double NodeUnitM = 2e-4;
    private const int NodeBits = 12;
    private const int IssueBits = 10;
    private const int TimeBits = 10;
    private const int SlotBits = 7;
    private const int FixedBytes = 6;

    /// <param name="body">At a whole byte.</param>
    /// <param name="provenance">Whole.</param>
    /// <param name="profileGpsS">The time that the packet gives its profile.</param>
    public static void Write(BitWriter body, Provenance provenance, double profileGpsS)
    {
        body.WriteSigned(provenance.StartGpsS - profileGpsS, 1e-3, 21);
        body.Write(provenance.Issue, IssueBits);
        body.Write(provenance.TermCount, 5);
        body.Write(provenance.NodeCount, 4);
        body.Write(provenance.NodeSpacingS, 8);
        for (int i = 0; i < provenance.TermCount; i++)
        {
            ReferenceTerm term = provenance.Terms[i];
            body.Write(term.Slot, SlotBits);
            body.Write(term.Issue, IssueBits);
            body.Write(term.Weight, 4);
            body.Write(term.FromS, TimeBits);
            body.Write(term.UntilS, TimeBits);
        }

        for (int i = 0; i < provenance.NodeCount; i++)
        {
            WriteCoordinate(body, provenance.NodesM[i].X);
            WriteCoordinate(body, provenance.NodesM[i].Y);
            WriteCoordinate(body, provenance.NodesM[i].Z);
        }
    }

    /// <returns>False if the packet has no such block, or one that cannot be.</returns>
    public static bool Read(BitReader body, Provenance provenance, double profileGpsS)
    {
        if (body.BytesLeft < FixedBytes)
        {
            return false;
        }

        provenance.Start(profileGpsS + 1e-3 * body.ReadSigned(21), body.Read(IssueBits));
        provenance.TermCount = body.Read(5);
        provenance.NodeCount = body.Read(4);
        provenance.NodeSpacingS = body.Read(8);
        bool sound = provenance.TermCount is > 0 and <= Provenance.MostTerms
            && provenance.NodeCount is > 1 and <= Provenance.MostNodes && provenance.NodeSpacingS > 0;
        for (int i = 0; sound && i < provenance.TermCount; i++)
        {
            ReferenceTerm term = provenance.Terms[i];
            term.Slot = body.Read(SlotBits);
            term.Issue = body.Read(IssueBits);
            term.Weight = body.Read(4);
            term.FromS = body.Read(TimeBits);
            term.UntilS = body.Read(TimeBits);
            sound = term.Slot < Gnss.Slots && term.Weight > 0 && term.UntilS > term.FromS;
        }

        for (int i = 0; sound && i < provenance.NodeCount; i++)
        {
            provenance.NodesM[i].Set(body.Read(NodeBits) * NodeUnitM, body.Read(NodeBits) * NodeUnitM, body.Read(NodeBits) * NodeUnitM);
        }

        return sound && !body.Overran;
    }

    private static void WriteCoordinate(BitWriter body, double coordinateM) =>
        body.Write(Scalar.Round((coordinateM - NodePeriodM * Scalar.Floor(coordinateM / NodePeriodM)) / NodeUnitM), NodeBits);
}
