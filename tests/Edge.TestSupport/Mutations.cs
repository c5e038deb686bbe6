using Edge.Link.Framing;
using Edge.Link.Packets;
using Edge.Numerics;
using Edge.Retrieval;
using Edge.Retrieval.Calibration;
using Edge.Retrieval.Signal;

namespace Edge.TestSupport;

/// <summary>
/// What a broken receiver might send. Sizes are drawn over many decades, because the faults worth finding
/// lie between what is harmless and what is refused at once.
/// </summary>
internal sealed class Mutations(FeedEditor feed, Random random)
{
    /// <summary>Applies one to three mutations, and names them.</summary>
    public string Apply()
    {
        Action[] all =
        [
            WildPhases, PhaseRamp, PhaseWave, PhaseScale, PureNoise, FlatPhase, MissingPhases, WildStrength, WildCounts,
            WildIndices, WildFrequencies, WildInterval, WildEpoch, WildStateTimes, WildPositions, ScaledOrbit, FlattenedOrbit,
            FrozenOrbit, ReversedOrbit, SwappedSatellites, ShortRecording, FewStates, LongGap, ShuffledFrames,
            NavigationBits, WildModel, RawPhase, WildCommands,
        ];
        List<Action> chosen = [.. random.GetItems(all, random.Next(1, 4))];
        if (Chance(0.15))
        {
            // Last, as the others must be able to read the frames.
            chosen.Add(WildBytes);
        }

        chosen.ForEach(mutation => mutation());
        return string.Join(", ", chosen.Select(mutation => mutation.Method.Name));
    }

    private static void Copy(Vector from, Vector to) => to.Set(from.X, from.Y, from.Z);

    private bool Chance(double probability) => random.NextDouble() < probability;

    private double Size(int lowestDecade, int highestDecade) =>
        Math.Pow(10, lowestDecade + (highestDecade - lowestDecade) * random.NextDouble());

    private double Signed(int lowestDecade, int highestDecade) => (Chance(0.5) ? 1 : -1) * Size(lowestDecade, highestDecade);

    private double OneOf(params double[] values) => values[random.Next(values.Length)];

    private void WildPhases()
    {
        double share = Size(-4, 0);
        double sizeM = Size(-2, 9);
        EditPhases((phaseM, _) => Chance(share) ? phaseM + sizeM * Signed(-1, 0) : phaseM);
    }

    private void PhaseRamp()
    {
        double stepM = Signed(-4, 3);
        int from = Chance(0.5) ? 0 : random.Next(5000);
        EditPhases((phaseM, index) => phaseM + stepM * Math.Max(0, index - from));
    }

    private void PhaseWave()
    {
        double sizeM = Size(-2, 4);
        double period = Size(1, 4);
        EditPhases((phaseM, index) => phaseM + sizeM * Math.Sin(index / period));
    }

    private void PhaseScale()
    {
        double factor = Signed(-2, 2);
        EditPhases((phaseM, _) => factor * phaseM);
    }

    private void PureNoise()
    {
        double sizeM = Size(-4, 2);
        EditPhases((_, _) => sizeM * random.NextDouble());
    }

    private void FlatPhase() => EditPhases((_, _) => 0);

    private void MissingPhases()
    {
        int period = (int)Size(0, 4) + 1;
        int kept = random.Next(period);
        EditPhases((phaseM, index) => index % period < kept ? phaseM : Scalar.Missing);
    }

    private void WildStrength()
    {
        double share = OneOf(0.01, 0.5, 1);
        int tenths = (int)OneOf(0, 1, ushort.MaxValue, Size(0, 5));
        EditSamples((samples, slot, _) => samples.SnrTenths[slot] = Chance(share) ? tenths : samples.SnrTenths[slot]);
    }

    private void WildCounts()
    {
        double share = Size(-2, 0);
        feed.EditBlocks(block => block.Count = Chance(share) ? random.Next(SampleBlock.Capacity + 1) : block.Count);
    }

    private void WildIndices()
    {
        double factor = OneOf(1, 1, 0, 2, Size(-1, 2));
        int from = random.Next(5000);
        int jump = (int)Signed(0, 7);
        feed.EditBlocks(block => block.FirstIndex = (int)(factor * block.FirstIndex) + (block.FirstIndex > from ? jump : 0));
    }

    private void WildFrequencies()
    {
        double secondHz = OneOf(0, 1.0001e9, 1.2276e9, 2.85e9, Size(8, 10));
        double firstHz = OneOf(0, secondHz, 1.0501 * secondHz, 2.999e9, Size(8, 10));
        feed.EditHeaders(header => (header.FirstFrequencyHz, header.SecondFrequencyHz) = (firstHz, secondHz));
    }

    private void WildInterval()
    {
        double intervalS = OneOf(0, 0.005, 0.1, Size(-3, -1), Size(-9, 1));
        feed.EditHeaders(header => header.SampleIntervalS = intervalS);
    }

    private void WildEpoch()
    {
        double startGpsS = OneOf(0, 1.4e11, -1.4e11, Signed(0, 11));
        feed.EditHeaders(header => header.StartGpsS = startGpsS);
    }

    private void WildStateTimes()
    {
        double factor = OneOf(0, -1, 1, 1, Size(-6, 1), Size(-1, 1));
        double shiftS = OneOf(0, Signed(-1, 3));
        double jitterS = OneOf(0, Size(-3, 2));
        feed.EditStates(state => state.TimeS = factor * state.TimeS + shiftS + jitterS * random.NextDouble());
    }

    private void WildPositions()
    {
        double share = Size(-2, 0);
        double sizeM = Size(-2, 9);
        double Moved(double valueM) => Chance(share) ? valueM + sizeM * Signed(-1, 0) : valueM;
        EditPositions(at => at.Set(Moved(at.X), Moved(at.Y), Moved(at.Z)));
    }

    private void ScaledOrbit()
    {
        double factor = OneOf(0, -1, 1 + Signed(-4, 0), Size(-3, 2));
        EditPositions(at => at.Set(factor * at.X, factor * at.Y, factor * at.Z));
    }

    /// <summary>Onto the equator or a meridian, where angles and cross products are exactly zero.</summary>
    private void FlattenedOrbit()
    {
        bool equator = Chance(0.5);
        EditPositions(at =>
        {
            (double keptM, double lostM) = equator ? (at.Y, at.Z) : (at.Z, at.Y);
            double stretch = Math.Sqrt(1 + lostM * lostM / (1 + at.X * at.X + keptM * keptM));
            at.Set(stretch * at.X, equator ? stretch * at.Y : 0, equator ? 0 : stretch * at.Z);
        });
    }

    private void FrozenOrbit()
    {
        int held = random.Next(States().Count + 1);
        int lowest = Chance(0.5) ? 0 : held;
        ReorderStates((index, _) => Math.Clamp(index, lowest, held));
    }

    private void ReversedOrbit()
    {
        int turn = Chance(0.5) ? 0 : random.Next(States().Count + 1);
        ReorderStates((index, count) => turn == 0 ? count - 1 - index : turn - Math.Abs(turn - index));
    }

    private void SwappedSatellites()
    {
        bool same = Chance(0.5);
        feed.EditStates(state =>
        {
            Vector receiverM = new();
            Copy(state.ReceiverM, receiverM);
            Copy(state.TransmitterM, state.ReceiverM);
            Copy(same ? state.TransmitterM : receiverM, state.TransmitterM);
        });
    }

    private void NavigationBits()
    {
        (bool first, bool second) = (Chance(0.7), Chance(0.5));
        feed.EditHeaders(header => (header.FirstHasBits, header.SecondHasBits) = (first, second));
    }

    private void WildModel()
    {
        double sizeM = Size(-3, 3);
        feed.EditBlocks(block =>
        {
            block.FirstModel.Present = true;
            for (int slot = 0; slot < block.Count; slot++)
            {
                block.FirstModel.PhaseM[slot] = block.First.PhaseM[slot] + sizeM * random.NextDouble();
            }
        });
    }

    /// <summary>Excess phase passed off as raw, with a reference satellite that may be anywhere.</summary>
    private void RawPhase()
    {
        double speedMPerS = OneOf(0, Signed(0, 5));
        double clockM = OneOf(0, Signed(-2, 9));
        double reach = OneOf(0, 1, 4, Signed(-2, 2));
        PhaseKind kind = random.GetItems(Enum.GetValues<PhaseKind>(), 1)[0];
        bool referenced = Chance(0.8);
        feed.EditHeaders(header => (header.Phase, header.ReferenceFirstFrequencyHz, header.ReferenceSecondFrequencyHz) =
            (kind, referenced ? header.FirstFrequencyHz : 0, referenced ? header.SecondFrequencyHz : 0));
        feed.EditBlocks(block => block.ReferenceFirst.Present = block.ReferenceSecond.Present = referenced);
        feed.MakeStatesRaw(state =>
        {
            RawState raw = new() { TimeS = state.TimeS, ReceiverClockM = clockM * random.NextDouble() };
            Copy(state.ReceiverM, raw.ReceiverM);
            Copy(state.TransmitterM, raw.Occulted.PositionM);
            raw.Occulted.VelocityMPerS.Set(speedMPerS, 0, 0);
            raw.Reference.PositionM.Set(reach * state.ReceiverM.X, reach * state.ReceiverM.Y, reach * state.ReceiverM.Z);
            return raw;
        });
    }

    private void WildCommands()
    {
        for (int commands = (int)Size(0, 2); commands > 0; commands--)
        {
            byte[] body = [.. Enumerable.Range(0, random.Next(1, 12)).Select(_ => (byte)OneOf(0, random.Next(12), random.Next(256)))];
            feed.Insert(random.Next(feed.Frames.Count), Apid.Command, body);
        }
    }

    private void ShortRecording() => KeepRun(Apid.Samples, (int)Size(0, 2) - 1);

    private void FewStates() => KeepRun(Apid.OrbitState, (int)Size(0, 2) - 1);

    private void LongGap()
    {
        int first = random.Next(feed.Frames.Count);
        feed.Frames.RemoveRange(first, random.Next(feed.Frames.Count - first));
    }

    private void ShuffledFrames()
    {
        for (int swaps = (int)Size(0, 2); swaps > 0; swaps--)
        {
            (int a, int b) = (random.Next(feed.Frames.Count), random.Next(feed.Frames.Count));
            (feed.Frames[a], feed.Frames[b]) = (feed.Frames[b], feed.Frames[a]);
        }
    }

    private void WildBytes()
    {
        for (int pokes = (int)Size(0, 3); pokes > 0; pokes--)
        {
            feed.Poke(feed.Frames[random.Next(feed.Frames.Count)], (int)Size(0, 3), (byte)OneOf(0, 0x80, 0xFF, random.Next(256)));
        }
    }

    private void KeepRun(Apid apid, int length)
    {
        byte[][] frames = [.. feed.Frames.Where(frame => FeedEditor.ApidOf(frame) == apid)];
        HashSet<byte[]> dropped = [.. frames.Except(frames.Skip(random.Next(frames.Length)).Take(length))];
        feed.Frames.RemoveAll(frame => frame != feed.Frames[0] && dropped.Contains(frame));
    }

    private List<OrbitPacket> States()
    {
        List<OrbitPacket> states = [];
        feed.EditStates(states.Add);
        return states;
    }

    /// <summary>Each state keeps its time, and takes the positions of the state that its index and their count lead to.</summary>
    private void ReorderStates(Func<int, int, int> source)
    {
        List<OrbitPacket> states = States();
        int index = 0;
        feed.EditStates(state =>
        {
            OrbitPacket other = states[Math.Clamp(source(index++, states.Count), 0, states.Count - 1)];
            Copy(other.ReceiverM, state.ReceiverM);
            Copy(other.TransmitterM, state.TransmitterM);
        });
    }

    private void EditPositions(Action<Vector> edit) => feed.EditStates(OneOrBoth(
        (OrbitPacket state) => edit(state.ReceiverM), state => edit(state.TransmitterM)));

    private void EditPhases(Func<double, int, double> edit) => EditSamples((samples, slot, index) =>
        samples.PhaseM[slot] = samples.PhaseM[slot] == Scalar.Missing ? Scalar.Missing : edit(samples.PhaseM[slot], index));

    private void EditSamples(Action<CarrierSamples, int, int> edit)
    {
        void EditCarrier(SampleBlock block, CarrierSamples samples)
        {
            for (int slot = 0; slot < block.Count; slot++)
            {
                edit(samples, slot, block.FirstIndex + slot);
            }
        }

        feed.EditBlocks(OneOrBoth((SampleBlock block) => EditCarrier(block, block.First), block => EditCarrier(block, block.Second)));
    }

    private Action<T> OneOrBoth<T>(Action<T> first, Action<T> second) => Chance(0.5) ? first + second : Chance(0.5) ? first : second;
}
