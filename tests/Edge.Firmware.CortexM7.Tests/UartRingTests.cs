using Edge.Firmware.CortexM7.Ports;

namespace Edge.Firmware.CortexM7.Tests;

/// <summary>On the host, because QEMU holds the sender back and so never overruns the ring.</summary>
public sealed class UartRingTests
{
    [Theory]
    [InlineData(1)]
    [InlineData(7)]
    [InlineData(64)]
    public void TheRingActsAsABoundedQueueThatCountsWhatItDrops(int capacity)
    {
        Random random = new(capacity);
        UartRing ring = new(capacity);
        Queue<byte> model = new();
        int dropped = 0;
        for (int round = 0; round < 2000; round++)
        {
            byte[] burst = new byte[random.Next(capacity + 2)];
            random.NextBytes(burst);
            int fitting = Math.Min(burst.Length, capacity - model.Count);
            byte[] place = ring.Reserve(out int start, out int end);
            int inARow = random.Next(Math.Min(burst.Length, end - start) + 1);
            Array.Copy(burst, 0, place, start, inARow);
            ring.Commit(start + inARow);
            Array.ForEach(burst[inARow..], ring.Put);
            Array.ForEach(burst[..fitting], model.Enqueue);
            dropped += burst.Length - fitting;
            Assert.Equal((model.Count, model.Count == capacity, dropped), (ring.Count, ring.IsFull, ring.Overruns));

            byte[] batch = new byte[random.Next(1, capacity + 2)];
            int taken = ring.Take(batch);
            Assert.Equal(model.Count > 0, taken > 0);
            Assert.Equal([.. Enumerable.Range(0, taken).Select(_ => model.Dequeue())], batch[..taken]);
        }

        Assert.NotEqual(0, dropped);
    }
}
