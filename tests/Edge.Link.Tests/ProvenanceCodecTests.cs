using Edge.Link.Framing;
using Edge.Link.Profiles;
using Edge.Navigation;
using Edge.Navigation.Finding;
using Edge.Numerics;
using Edge.Retrieval.Quality;

namespace Edge.Link.Tests;

public class ProvenanceCodecTests
{
    private const double ProfileGpsS = 1.4e9 + 0.123;

    [Fact]
    public void AnyProvenanceComesBackWithinItsUnitsAndNoneThatIsCutShort()
    {
        Random random = new(1);
        for (int round = 0; round < 200; round++)
        {
            Provenance sent = Draw(random), found = new();
            byte[] body = Encode(sent);

            Assert.True(Read(body, found));
            Assert.Equal(sent.StartGpsS, found.StartGpsS, 1e-6);
            Assert.Equal(Exact(sent), Exact(found));
            Assert.Equal(sent.AntennaOffsetM.Y, found.AntennaOffsetM.Y, 5.1e-4);
            Assert.All(Enumerable.Range(0, sent.NodeCount), node => Assert.Equal(
                0, Math.IEEERemainder(sent.NodesM[node].Z - found.NodesM[node].Z, PeriodM(node)), 1.01e-4));
            Assert.All(Enumerable.Range(0, sent.Aids.Blocks), block =>
                Assert.Equal(sent.Aids.BlockBendingRad[block], found.Aids.BlockBendingRad[block], 1.01e-9));
            Assert.All(sent.Aids.PreciseShares.Zip(found.Aids.PreciseShares), pair => Assert.Equal(1, pair.Second / pair.First, 0.03));
            Assert.False(Read(body[..random.Next(body.Length)], found));
        }
    }

    [Fact]
    public void AnyBytesAreRefusedOrGiveCountsThatFit()
    {
        Random random = new(2);
        Provenance found = new();
        int taken = 0;
        for (int round = 0; round < 5000; round++)
        {
            byte[] body = Encode(Draw(random));
            body[random.Next(body.Length)] = (byte)random.Next(256);
            if (Read(body, found))
            {
                taken++;
                Assert.InRange(found.NodeCount, 2, Provenance.MostNodes);
                Assert.InRange(found.Aids.Blocks, 0, RefinementAids.MostBlocks);
                Assert.All(found.Terms[..found.TermCount], term => Assert.True(term.Slot < Gnss.Slots && term.UntilS > term.FromS));
            }
        }

        Assert.InRange(taken, 2500, 4999);
    }

    private static double PeriodM(int node) => node == 0 ? ProvenanceBlock.FirstNodePeriodM : ProvenanceBlock.NodePeriodM;

    private static int[] Exact(Provenance each) =>
    [
        each.Issue, each.NodeCount, each.NodeSpacingS, each.Aids.Blocks,
        .. each.Terms[..each.TermCount].SelectMany(term => new[] { term.Slot, term.Issue, term.Weight, term.FromS, term.UntilS }),
    ];

    private static Provenance Draw(Random random)
    {
        double Within(double size) => size * (2 * random.NextDouble() - 1);
        Provenance drawn = new();
        drawn.Start(Math.Round(ProfileGpsS) - random.Next(-20, 600), random.Next(1024));
        drawn.AntennaOffsetM.Set(Within(10), Within(10), Within(10));
        for (int terms = random.Next(1, Provenance.MostTerms + 1); terms > 0; terms--)
        {
            drawn.NoteReference(random.Next(Gnss.Slots), random.Next(1024), random.Next(1, 16), random.Next(600));
        }

        Vector antennaM = new();
        for (int timeS = 0, endS = random.Next(9, 600); timeS < endS; timeS += Provenance.FirstNodeSpacingS)
        {
            antennaM.Set(Within(7e6), Within(7e6), Within(7e6));
            drawn.NotePosition(timeS, antennaM);
        }

        drawn.Aids.Blocks = random.Next(1, RefinementAids.MostBlocks + 1);
        Array.ConvertAll(drawn.Aids.BlockBendingRad, _ => Within(6e-5)).CopyTo(drawn.Aids.BlockBendingRad, 0);
        Array.ConvertAll(drawn.Aids.PreciseShares, _ => 0.52 + Within(0.48)).CopyTo(drawn.Aids.PreciseShares, 0);
        return drawn;
    }

    private static byte[] Encode(Provenance provenance)
    {
        FrameWriter writer = new(new Crc16());
        writer.Begin();
        ProvenanceBlock.Write(writer.Body, provenance, ProfileGpsS);
        writer.Seal(Apid.Profile, 0);
        return Wire.BodyBytes(writer.Bytes[..writer.Length]);
    }

    private static bool Read(byte[] body, Provenance found) =>
        ProvenanceBlock.Read(Wire.BodyOf(Wire.Seal(Apid.Profile, body)), found, ProfileGpsS);
}
