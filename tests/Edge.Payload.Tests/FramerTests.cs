using Edge.Formats.Recordings;
using Edge.Link.Control;
using Edge.Link.Framing;
using Edge.Link.Packets;
using Edge.Payload.Input;
using Edge.Physics;
using Edge.Physics.Orbits;
using Edge.Physics.Profiles;
using Edge.Retrieval;
using Edge.Retrieval.Signal;
using Edge.Simulation;

namespace Edge.Payload.Tests;

/// <summary>The public way to frame a payload's input.</summary>
public sealed class FramerTests
{
    [Theory]
    [InlineData("setting")]
    [InlineData("rising")]
    public void AFramedOccultationGivesItsAtmosphere(string preset)
    {
        SimulatedOccultation simulated = Flight.Preset(preset);
        Bench bench = new(new() { LargestMode = RetrievalMode.Wave });
        Frame(simulated.Recording, new PayloadLine(bench.Payload));

        var sounding = Assert.Single(bench.Soundings);
        Assert.Equal((SoundingQuality.Good, 7, "G12"), (sounding.Quality, sounding.OccultationNumber, $"{sounding.Transmitter}"));
        Assert.InRange(sounding.CoreError(simulated.Truth).Percent, 0, 0.05);
    }

    [Fact]
    public void EverySampleComesBackWhateverItsGapsAndJumps() => Assert.All(Enumerable.Range(0, 200), seed =>
    {
        Random random = new(seed);
        double PhaseM() => random.Next(20) switch
        {
            0 => double.NaN,
            1 => OccultationFramer.NoPhase,
            2 => 1e6 * random.NextDouble(),
            _ => 100 * random.NextDouble() - 50,
        };
        int index = 0;
        (int Index, double PhaseM)[] sent =
            [.. Enumerable.Range(0, 80).Select(_ => (index += random.Next(20) == 0 ? random.Next(2, 99) : 1, PhaseM()))];
        Bench line = new();
        OccultationFramer framer = new(line);
        Array.ForEach(sent, sample => framer.AddSample(sample.Index, sample.PhaseM, 100, 1, 0));
        framer.End();

        (int Index, double PhaseM)[] read = [.. line.SentAs(Apid.Samples).SelectMany(FirstPhases)];
        Assert.Equal(sent.Select(sample => sample.Index), read.Select(sample => sample.Index));
        Assert.All(sent.Zip(read), pair => Assert.Equal(
            double.IsNaN(pair.First.PhaseM) ? OccultationFramer.NoPhase : pair.First.PhaseM, pair.Second.PhaseM, Units.LengthM));
    });

    [Fact]
    public void ACommandIsFramedAsTheLinksPageShows()
    {
        Bench line = new();
        Assert.Equal(1, new CommandFramer(line).Send((int)Opcode.Ping, 0, 7));
        Assert.Equal("1ACFFC1D1180C000000B010001000000000000074BF2", Convert.ToHexString(line.Bytes));
    }

    [Fact]
    public void AProfileIsSentAgainUntilItIsAcknowledged()
    {
        Bench bench = new(new() { Storage = new MemoryStorage(2) });
        CommandFramer commands = new(new PayloadLine(bench.Payload));
        byte[] profile = bench.Receive(Flight.Frames("setting")).Sent.Single(CommandFramer.IsProfile);

        commands.ResendAll();
        commands.Acknowledge(profile, profile.Length);
        commands.ResendAll();

        Assert.Equal([profile, profile], bench.Sent.Where(CommandFramer.IsProfile));
    }

    private static void Frame(Recording recording, Downlink line)
    {
        static double[] Xyz(Vector3D vector) => [vector.X, vector.Y, vector.Z];
        OccultationFramer framer = new(line);
        framer.Start(new() { Number = 7, TransmitterNumber = 12, StartGpsS = recording.StartGpsS });
        Queue<OrbitPoint> states = new(recording.Orbit);
        foreach ((int i, double timeS) in recording.TimesS.Index())
        {
            while (states.TryPeek(out OrbitPoint state) && state.TimeS <= timeS)
            {
                framer.AddOrbit(states.Dequeue().TimeS, Xyz(state.ReceiverM), Xyz(state.TransmitterM));
            }

            (CarrierTrack first, CarrierTrack second) = (recording.First, recording.Second);
            framer.AddSample((int)Math.Round(50 * timeS), first.ExcessPhaseM[i], first.SnrVv[i], second.ExcessPhaseM[i], second.SnrVv[i]);
        }

        framer.End();
    }

    private static IEnumerable<(int Index, double PhaseM)> FirstPhases(byte[] frame)
    {
        BitReader body = Wire.BodyOf(frame);
        SampleBlock block = new();
        body.Read(Units.NumberBits);
        Assert.True(SamplesPacket.Read(body, block));
        return block.First.PhaseM.Take(block.Count).Select((phaseM, i) => (block.FirstIndex + i, phaseM));
    }
}
