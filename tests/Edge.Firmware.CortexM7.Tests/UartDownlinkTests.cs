using Edge.Firmware.CortexM7.Ports;

namespace Edge.Firmware.CortexM7.Tests;

public sealed class UartDownlinkTests
{
    [Theory]
    [InlineData(1)]
    [InlineData(64)]
    public void BytesGoInOrderAndOnlyOnceReleased(int capacity)
    {
        Random random = new(capacity);
        UartDownlink downlink = new(capacity);
        Queue<byte> model = new();
        int released = 0;
        for (int round = 0; round < 2000; round++)
        {
            Assert.Equal(capacity - model.Count, downlink.RoomBytes);
            byte[] frame = new byte[random.Next(downlink.RoomBytes + 1)];
            random.NextBytes(frame);
            downlink.Send(frame, frame.Length);
            Array.ForEach(frame, model.Enqueue);
            if (random.Next(3) == 0)
            {
                downlink.Release();
                released = model.Count;
            }

            for (int taken = random.Next(released + 1); taken > 0; taken--, released--)
            {
                Assert.Equal(model.Dequeue(), downlink.TakeByte());
            }

            Assert.Equal(released > 0, downlink.HasByte);
        }
    }
}
