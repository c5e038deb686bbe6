using System;
using Edge.Firmware.Esp32;
using Edge.Payload;

namespace Edge.Hil.NanoHarness;

/// <summary>Replays the same bytes several times through one payload, in turn with a loop whose cost is the unit.</summary>
internal sealed class Measurement(byte[][] received) : Downlink
{
    private const int Repeats = 6;
    private const int PieceBytes = 256;
    private const int VectorLength = 1000;

    private readonly double[] _a = new double[VectorLength];
    private readonly double[] _b = new double[VectorLength];

    public void Run()
    {
        for (int i = 0; i < VectorLength; i++)
        {
            _a[i] = i + 0.5;
            _b[i] = 1 / _a[i];
        }

        SayFreeHeap();
        FlightPayload payload = PayloadLoop.NewPayload(this);
        SayFreeHeap();
        for (int repeat = 0; repeat < Repeats; repeat++)
        {
            long start = Now();
            MillionRounds(_a, _b);
            Host.Say(Protocol.MillionRoundsTicks, (Now() - start).ToString());
            Replay(payload);
            start = Now();
            payload.Tick(1000);
            Host.Say(Protocol.IdleSecondTicks, (Now() - start).ToString());
            SayFreeHeap();
        }
    }

    public override void Send(byte[] frame, int length)
    {
    }

    private static long Now() => DateTime.UtcNow.Ticks;

    private static double MillionRounds(double[] a, double[] b)
    {
        double sum = 0;
        for (int pass = 0; pass < 1000000 / VectorLength; pass++)
        {
            for (int i = 0; i < VectorLength; i++)
            {
                sum += a[i] * b[i];
            }
        }

        return sum;
    }

    private void Replay(FlightPayload payload)
    {
        long start = Now();
        long last = start;
        long longestPause = 0;
        foreach (byte[] parcel in received)
        {
            for (int at = 0; at < parcel.Length; at += PieceBytes)
            {
                payload.Receive(parcel, at, parcel.Length - at < PieceBytes ? parcel.Length - at : PieceBytes);
                long now = Now();
                longestPause = now - last > longestPause ? now - last : longestPause;
                last = now;
            }
        }

        payload.Flush();
        Host.Say(Protocol.ReplayTicks, (Now() - start).ToString());
        Host.Say(Protocol.PauseTicks, longestPause.ToString());
    }

    private static void SayFreeHeap() => Host.Say(Protocol.FreeHeapBytes, HeapGauge.FreeBytes().ToString());
}
