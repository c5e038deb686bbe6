using Edge.Link.Control;
using Edge.Link.Framing;
using Edge.Payload.Input;

namespace Edge.Payload.Tests;

/// <summary>The parameter that chooses full profiles, compact ones or both.</summary>
public class ProductTests
{
    [Fact]
    public void BothGivesTheCompactPacketAndThenTheFullOneEachAsItWouldBeAlone()
    {
        byte[][] full = Sent(With(Product.Full, 4), 1), compact = Sent(With(Product.Compact, 4), 1);
        Bench bench = With(Product.Both, 4);

        byte[][] both = Sent(bench, 1);

        Assert.Equal(new Bench().MakeProfiles(1), full);
        Assert.Equal([(Apid.CompactProfile, 0), (Apid.Profile, 1)], both.Select(Name));
        Assert.Equal([.. compact.Concat(full).Select(Wire.BodyBytes)], both.Select(Wire.BodyBytes));
        HousekeepingPacket status = bench.Status();
        Assert.Equal(1, status[Housekeeping.ProfilesGood] + status[Housekeeping.ProfilesDegraded]);
        Assert.Equal(CommandStatus.OutOfRange, bench.Command(Opcode.SetParameter, (int)Parameter.Product, 3).Status);
    }

    [Fact]
    public void CompactPacketsAndTheChoiceOutlastAResetAndEachIsAcknowledgedByItself()
    {
        MemoryStorage storage = new(4);
        Bench before = Traffic.WithStorage(storage);
        before.Set(Parameter.Product, (int)Product.Both);
        byte[][] sent = Sent(before, 2);

        Bench bench = Traffic.WithStorage(storage);

        Assert.Equal((int)Product.Both, bench.Get(Parameter.Product));
        Assert.Equal(sent, bench.Resend());
        Assert.Equal(CommandStatus.Done, bench.Acknowledge(sent[0]));
        Assert.Equal(CommandStatus.Done, bench.Acknowledge(sent[3]));
        Assert.Equal(sent[1..3], bench.Resend());
        Assert.Empty(bench.Troubles());
    }

    [Fact]
    public void TheLastSlotGoesToTheFullPacket()
    {
        Bench bench = With(Product.Both, 3);

        byte[][] sent = Sent(bench, 2);

        Assert.Equal([2], bench.Events(EventCode.StoreFull));
        Assert.Equal([sent[0], sent[1], sent[3]], bench.Resend());
    }

    [Fact]
    public void AStoreThatDropsItsOldestKeepsTheNewestPackets()
    {
        Bench bench = With(Product.Both, 3);
        bench.Set(Parameter.DropOldest, 1);

        byte[][] sent = Sent(bench, 3);

        Assert.Equal([0, 1, 2], bench.Events(EventCode.ProfileDropped));
        Assert.Equal(sent[3..], bench.Resend());
    }

    [Fact]
    public void AfterAStallTheCompactPacketStillGoesFirst()
    {
        Bench bench = With(Product.Both, 4);
        bench.Room = 0;
        Assert.Empty(Sent(bench, 1));

        bench.Room = null;
        bench.Wait(1);

        Assert.Equal([(Apid.CompactProfile, 0), (Apid.Profile, 1)], Sent(bench, 0).Select(Name));
    }

    [Fact]
    public void CodingBothAllocatesNothing()
    {
        byte[] input =
            [.. Wire.Command(Opcode.SetParameter, (int)Parameter.Product, (int)Product.Both), .. Traffic.Brief(1).Renumbered(1)];
        long Run()
        {
            Counter downlink = new();
            FlightPayload payload = new(new PayloadSettings(), downlink);
            long bytes = Traffic.AllocatedBy(() => payload.Receive(input, 0, input.Length));
            Assert.Equal(2, downlink.Profiles);
            return bytes;
        }

        // The runtime allocates as it loads code.
        Run();
        Assert.Equal(0, Run());
    }

    private static (Apid, int) Name(byte[] frame) => (Wire.ApidOf(frame), Wire.SequenceCountOf(frame));

    private static Bench With(Product product, int slots)
    {
        Bench bench = Traffic.WithStorage(new MemoryStorage(slots));
        bench.Set(Parameter.Product, (int)product);
        return bench;
    }

    private static byte[][] Sent(Bench bench, int occultations)
    {
        bench.MakeProfiles(occultations);
        return [.. bench.Sent.Where(CommandFramer.IsProfile)];
    }

    private sealed class Counter : Downlink
    {
        public int Profiles { get; private set; }

        public override void Send(byte[] frame, int length) => Profiles += CommandFramer.IsProfile(frame) ? 1 : 0;
    }
}
