using Edge.Payload;

namespace Edge.Firmware.Esp32.Tests;

public sealed class PayloadLoopTests
{
    private static readonly byte[] Received = HostLine.Simulated("setting", "rising");

    [Theory]
    [InlineData(2)]
    [InlineData(257)]
    [InlineData(16384)]
    public void RingLosesNoByteWhateverTheOrderOfFillingAndDraining(int ringBytes)
    {
        HostLine line = new(Received);
        ReceiveRing ring = new(new byte[ringBytes]);
        FlightPayload payload = PayloadLoop.NewPayload(line);
        Random random = new(ringBytes);

        while (!line.IsSpent)
        {
            _ = random.Next(4) == 0 ? ring.FillFrom(line) : ring.DrainTo(payload);
        }

        while (ring.DrainTo(payload))
        {
        }

        Assert.Equal(HostLine.DownlinkOf(Received), line.Sent);
    }

    [Fact]
    public void StoppedLoopFinishesAnOccultationThatHasNoEnd()
    {
        byte[] cut = Received[..^200];
        HostLine line = new(cut);
        PayloadLoop loop = new(line, PayloadLoop.LargestRingBytes) { KeepsTime = false };
        line.OnSpent = loop.Stop;

        loop.Run();

        Assert.Equal(HostLine.DownlinkOf(cut), line.Sent);
    }
}
