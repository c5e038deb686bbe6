using Edge.Formats.Recordings;
using Edge.Physics;
using Edge.Physics.Earth;
using Edge.Physics.Orbits;

namespace Edge.Formats.Tests.Recordings;

/// <summary>Two circular orbits in closed form, and made-up signals: the truth behind the files that the tests write.</summary>
internal sealed record Scene
{
    public const double SpinRadPerS = 7.292115e-5;

    public double StartGpsS { get; init; } = 1_300_000_050;

    public double DurationS { get; init; } = 60;

    public double RateHz { get; init; } = 10;

    public Circle Receiver { get; init; } = new(7.1e6, 72, 0.3, 1.0);

    public Circle Transmitter { get; init; } = new(26.56e6, 55, 0.9, -1.1);

    public double[] TimesS => [.. Enumerable.Range(0, (int)(DurationS * RateHz) + 1).Select(i => i / RateHz)];

    public double EarthAngleRad(double timeS) => GpsTime.SiderealAngleRad(StartGpsS) + SpinRadPerS * timeS;

    public double SentS(double timeS) => Enumerable.Range(0, 4)
        .Aggregate(timeS, (sentS, _) => timeS - (Receiver.At(timeS) - Transmitter.At(sentS)).Length / 299_792_458);

    public Vector3D Sender(double timeS) => Transmitter.At(SentS(timeS));

    public OrbitPoint Truth(double timeS) =>
        new(timeS, Receiver.At(timeS).TurnedAboutZ(-EarthAngleRad(timeS)), Sender(timeS).TurnedAboutZ(-EarthAngleRad(timeS)));

    public double[] Phase(int carrier) => Array.ConvertAll(TimesS, timeS => carrier * 100 + timeS * timeS / 8);

    public double[] Snr(int carrier) => Array.ConvertAll(TimesS, _ => 800.0 / carrier);

    public Recording ToRecording() => new()
    {
        StartGpsS = StartGpsS,
        TimesS = TimesS,
        First = new CarrierTrack(1575.42e6, Phase(1), Snr(1)),
        Second = new CarrierTrack(1227.6e6, Phase(2), Snr(2)),
        Orbit = [.. Enumerable.Range(0, (int)DurationS + 1).Select(second => Truth(second))],
        Transmitter = new SatelliteId('G', 7),
    };

    public void AssertOrbit(Recording recording, double toleranceM = 0.005)
    {
        Assert.Equal(StartGpsS, recording.StartGpsS, 1e-6);
        Assert.InRange(recording.Orbit[0].TimeS, recording.TimesS[0] - 1, recording.TimesS[0]);
        Assert.InRange(recording.Orbit[^1].TimeS, recording.TimesS[^1], recording.TimesS[^1] + 1);
        Assert.InRange(recording.Orbit.Max(point => (point.ReceiverM - Truth(point.TimeS).ReceiverM).Length), 0, toleranceM);
        Assert.InRange(
            recording.Orbit.Max(point => (point.TransmitterM - Truth(point.TimeS).TransmitterM).Length), 0, toleranceM);
    }

    public void AssertMatches(Recording recording)
    {
        AssertOrbit(recording);
        Assert.Equal(TimesS, recording.TimesS, Near);
        Assert.Equal([.. Phase(1), .. Phase(2)], [.. recording.First.ExcessPhaseM, .. recording.Second.ExcessPhaseM], Near);
        Assert.Equal([.. Snr(1), .. Snr(2)], [.. recording.First.SnrVv, .. recording.Second.SnrVv], Near);
        Assert.Equal((1575.42e6, 1227.6e6), (recording.First.FrequencyHz, recording.Second.FrequencyHz));
        Assert.Equal("G07", recording.Transmitter.ToString());
        Assert.Empty(recording.Warnings);
    }

    private static bool Near(double expected, double actual) => Math.Abs(expected - actual) < 1e-6;
}

internal sealed record Circle(double RadiusM, double InclinationDeg, double NodeRad, double StartRad)
{
    public Vector3D At(double timeS)
    {
        (double sin, double cos) = Math.SinCos(StartRad + Math.Sqrt(3.986004418e14 / Math.Pow(RadiusM, 3)) * timeS);
        (double tilt, double flat) = Math.SinCos(double.DegreesToRadians(InclinationDeg));
        return (RadiusM * new Vector3D(cos, sin * flat, sin * tilt)).TurnedAboutZ(NodeRad);
    }
}
