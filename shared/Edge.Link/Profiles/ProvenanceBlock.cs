using Edge.Link.Framing;
using Edge.Link.Packets;
using Edge.Navigation;
using Edge.Navigation.Finding;
using Edge.Numerics;
using Edge.Retrieval.Quality;

namespace Edge.Link.Profiles;

/// <summary>The end of a profile packet for an occultation that the payload found: all that the ground needs to refine it.</summary>
internal static class ProvenanceBlock
{
    /// <summary>
    /// The antenna's path is sent modulo these. The ground has the precise one, from which it is metres off at the first node,
    /// and moves by centimetres from each to the next.
    /// </summary>
    public const double FirstNodePeriodM = NodeUnitM * (1 << FirstNodeBits);
    public const double NodePeriodM = NodeUnitM * (1 << NodeBits);

    private const double NodeUnitM = 2e-4;
    private const int FirstNodeBits = 19;
    private const int NodeBits = 12;
    private const int IssueBits = 10;
    private const int TimeBits = 10;
    private const int SlotBits = 7;
    private const double OffsetUnitM = 1e-3;
    private const double BlockUnitRad = 2e-9;

    /// <summary>A share is 2 to the power of minus its code over twelve.</summary>
    private const double ShareStep = 0.6931471805599453 / 12;
    private const int ShareBits = 6;

    /// <param name="body">Just after the rest of the profile.</param>
    /// <param name="provenance">Whole.</param>
    /// <param name="profileGpsS">The time that the packet gives its profile.</param>
    public static void Write(BitWriter body, Provenance provenance, double profileGpsS)
    {
        body.WriteSigned(provenance.StartGpsS - profileGpsS, Units.EpochS, 21);
        body.Write(provenance.Issue, IssueBits);
        body.Write(provenance.TermCount, 5);
        body.Write(provenance.NodeCount, 4);
        body.Write(provenance.NodeSpacingS, 8);
        body.WriteVector(provenance.AntennaOffsetM, OffsetUnitM, 16);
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
            WriteCoordinate(body, provenance.NodesM[i].X, BitsOf(i));
            WriteCoordinate(body, provenance.NodesM[i].Y, BitsOf(i));
            WriteCoordinate(body, provenance.NodesM[i].Z, BitsOf(i));
        }

        Write(body, provenance.Aids);
    }

    /// <returns>False if the packet has no such block, or one that cannot be.</returns>
    public static bool Read(BitReader body, Provenance provenance, double profileGpsS)
    {
        provenance.Start(profileGpsS + Units.EpochS * body.ReadSigned(21), body.Read(IssueBits));
        provenance.TermCount = body.Read(5);
        provenance.NodeCount = body.Read(4);
        provenance.NodeSpacingS = body.Read(8);
        body.ReadVector(provenance.AntennaOffsetM, OffsetUnitM, 16);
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
            body.ReadVector(provenance.NodesM[i], NodeUnitM, BitsOf(i));
        }

        return sound && Read(body, provenance.Aids) && !body.Overran;
    }

    private static int BitsOf(int node) => node == 0 ? FirstNodeBits : NodeBits;

    private static void WriteCoordinate(BitWriter body, double coordinateM, int bits)
    {
        double periodM = NodeUnitM * (1 << bits);
        body.Write(Scalar.Round((coordinateM - periodM * Scalar.Floor(coordinateM / periodM)) / NodeUnitM), bits);
    }

    private static void Write(BitWriter body, RefinementAids aids)
    {
        body.Write(aids.Blocks, 4);
        for (int block = 0; block < aids.Blocks; block++)
        {
            body.WriteSigned(aids.BlockBendingRad[block], BlockUnitRad, 16);
        }

        foreach (double share in aids.PreciseShares)
        {
            body.WriteUnsigned(-Scalar.Log(Scalar.Clamp(share, 1e-3, 1)), ShareStep, ShareBits);
        }
    }

    private static bool Read(BitReader body, RefinementAids aids)
    {
        aids.Blocks = body.Read(4);
        for (int block = 0; block < aids.Blocks && block < RefinementAids.MostBlocks; block++)
        {
            aids.BlockBendingRad[block] = body.ReadSigned(16) * BlockUnitRad;
        }

        for (int i = 0; i < aids.PreciseShares.Length; i++)
        {
            aids.PreciseShares[i] = Scalar.Exp(-ShareStep * body.Read(ShareBits));
        }

        return aids.Blocks <= RefinementAids.MostBlocks;
    }
}
