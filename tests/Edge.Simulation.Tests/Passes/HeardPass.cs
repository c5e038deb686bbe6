using Edge.Formats.Rinex;
using Edge.Navigation;
using Edge.Navigation.Ephemerides;
using Edge.Navigation.Observations;
using Edge.Numerics;
using Edge.Physics;
using Edge.Simulation.Passes;

namespace Edge.Simulation.Tests.Passes;

/// <summary>Keeps all that a source says of a pass, to hold one source against another.</summary>
internal sealed class HeardPass : ReceiverListener
{
    public Dictionary<(long StampMs, int Slot, int Band), Signal> Signals { get; } = [];

    public Dictionary<(int Slot, int Issue), Ephemeris> Ephemerides { get; } = [];

    public List<Vector3D> PositionsM { get; } = [];

    public static HeardPass Of(SimulatedPass pass)
    {
        HeardPass heard = new();
        pass.Replay(heard);
        return heard;
    }

    public static HeardPass OfRinex(string observations, string navigation)
    {
        HeardPass heard = new();
        using FileStream epochs = File.OpenRead(observations), sets = File.OpenRead(navigation);
        (RinexObservations epochReader, RinexNavigation setReader) = (new(epochs), new(sets));
        for (Epoch epoch = new(); epochReader.Next(epoch);)
        {
            heard.OnEpoch(epoch);
        }

        for (Ephemeris ephemeris = new(); setReader.Next(ephemeris);)
        {
            heard.OnEphemeris(ephemeris);
        }

        Assert.Equal(0, epochReader.DamagedLines + setReader.DamagedLines);
        return heard;
    }

    public override void OnEpoch(Epoch epoch)
    {
        long stampMs = epoch.Week * 604_800_000L + (long)Math.Round(epoch.SecondS * 1e3);
        foreach (Observation each in epoch.Observations.Take(epoch.Count))
        {
            Signals.Add(
                (stampMs, each.Slot, each.Band),
                new(each.PseudorangeM, each.PhaseCycles, each.Cn0DbHz, each.LockTimeS, each.HalfCycleUnknown));
        }
    }

    public override void OnEphemeris(Ephemeris ephemeris) =>
        (Ephemerides[(ephemeris.Slot, ephemeris.Issue)] = new()).CopyFrom(ephemeris);

    public override void OnPosition(int week, double secondS, Vector positionM) =>
        PositionsM.Add(new(positionM.X, positionM.Y, positionM.Z));

    public void ForgetSignalsFrom(int slot) =>
        Signals.Keys.Where(key => key.Slot >= slot).ToList().ForEach(key => Signals.Remove(key));

    public void HasTheSignalsOf(HeardPass truth, double cn0UnitDb = 1)
    {
        Assert.Equal(truth.Signals.Count, Signals.Count);
        double codeM = truth.Signals.Max(each => Math.Abs(Signals[each.Key].CodeM - each.Value.CodeM));
        double cycles = truth.Signals.Max(each => Math.Abs(Signals[each.Key].Cycles - each.Value.Cycles));
        Figures.Note($"{Signals.Count} signals within {codeM:F4} m and {cycles:F4} cycle");
        Assert.InRange(codeM, 0, 0.005);
        Assert.InRange(cycles, 0, 0.003);
        Assert.DoesNotContain(truth.Signals, each => Math.Abs(cn0UnitDb * Signals[each.Key].Cn0DbHz - each.Value.Cn0DbHz) > 0.501);
        Assert.DoesNotContain(truth.Signals, each => Signals[each.Key].HalfCycleUnknown != each.Value.HalfCycleUnknown);
    }

    /// <param name="systems">Those whose ephemerides the source can give.</param>
    public void HasTheEphemeridesOf(HeardPass truth, string systems = "GE")
    {
        Assert.Equal(
            truth.Ephemerides.Keys.Where(key => systems.Contains((char)Gnss.SystemOf(key.Slot))).Order(), Ephemerides.Keys.Order());
        Assert.All(Ephemerides, each =>
        {
            (Ephemeris found, Ephemeris sent) = (each.Value, truth.Ephemerides[each.Key]);
            Assert.Equal(
                (sent.Healthy, sent.Week, sent.OrbitTimeS, sent.ClockTimeS),
                (found.Healthy, found.Week, found.OrbitTimeS, found.ClockTimeS));
            Assert.All(
                Enum.GetValues<Element>(), element => Assert.Equal(sent[element], found[element], 1e-11 * Math.Abs(sent[element])));
        });
    }

    internal sealed record Signal(double CodeM, double Cycles, double Cn0DbHz, double LockTimeS, bool HalfCycleUnknown);
}
