using Edge.Navigation.Observations;
using Edge.Numerics;
using Edge.Retrieval;

namespace Edge.Navigation.Tests.Observations;

public class SkyTests
{
    private readonly Sky _sky = new();
    private readonly Epoch _epoch = new();

    private TrackedSatellite Satellite => _sky.All[Gnss.SlotOf('G', 7)];

    [Fact]
    public void AnEpochTakesOnlyWhatIsUsedAndFits()
    {
        Assert.Null(_epoch.Add('R', 1, 1, 'C'));
        Assert.Null(_epoch.Add('G', 33, 1, 'C'));
        Assert.Null(_epoch.Add('E', 36, 3, 'C'));
        Assert.Equal(Epoch.Capacity, Enumerable.Range(0, 200).Count(_ => _epoch.Add('E', 36, 7, 'Q') is not null));
        Assert.All(Enumerable.Range(0, Gnss.Slots), slot => Assert.Equal(slot, Gnss.SlotOf(Gnss.SystemOf(slot), Gnss.NumberOf(slot))));
    }

    [Theory]
    [InlineData("1C", "2W")]
    [InlineData("2W", "1C")]
    public void TheHigherBandIsFirstInAnyOrder(string one, string other)
    {
        Send(0, null, one, other);
        Send(1, null, one, other);

        Assert.Equal((1, Carriers.L1Hz, Carriers.L2Hz), (_sky.Count, Satellite.First.FrequencyHz, Satellite.Second.FrequencyHz));
        Assert.Equal(1e8 * 0.190293672798, Satellite.First.PhaseM, 1e-3);
        Assert.Equal(3600 / 2329.0, Satellite.IonosphereFactor, 1e-12);
    }

    [Fact]
    public void ASignalIsKeptUntilItHasBeenAwayForSeconds()
    {
        Send(0, null, "1C", "2W");
        Send(1, null, "1C", "5Q");
        Assert.Equal((Carriers.L2Hz, false), (Satellite.Second.FrequencyHz, Satellite.Second.HasPhase));
        Send(7, null, "1C", "5Q");
        Assert.Equal(Carriers.L5Hz, Satellite.Second.FrequencyHz);
    }

    [Fact]
    public void ASignalThatHasOnlyCodeGivesWayToOneWithPhase()
    {
        Send(0, null, "1C");
        for (int second = 1; second < 8; second++)
        {
            Send(second, signal => signal.PhaseCycles = signal.Attribute == 'C' ? Scalar.Missing : 1e8, "1W", "1C");
        }

        Assert.True(Satellite.First.HasPhase);
    }

    [Theory]
    [InlineData(1, 64.5, false, false, 0)]
    [InlineData(1, 3, false, false, 1)]
    [InlineData(90, 64.5, false, false, 0)]
    [InlineData(1, 64.5, true, false, 1)]
    [InlineData(1, 64.5, false, true, 1)]
    [InlineData(150, 64.5, false, false, 1)]
    [InlineData(-5, 64.5, false, false, 1)]
    public void AnArcEndsWithTheLock(double secondS, double lockTimeS, bool lost, bool half, int newArcs)
    {
        Send(0, signal => signal.LockTimeS = 64.5, "1C");
        int arc = Satellite.First.Arc;

        // A step back is believed at its fourth epoch.
        for (int epoch = secondS < 0 ? -3 : 0; epoch <= 0; epoch++)
        {
            Send(
                secondS + epoch, signal =>
                    (signal.LockTimeS, signal.LostLock, signal.HalfCycleUnknown) = (lockTimeS, lost, half), "1C");
        }

        Assert.Equal(newArcs, Satellite.First.Arc - arc);
    }

    [Fact]
    public void TimeRunsOnOverTheWeeksEndAndARepeatIsPassedOver()
    {
        _epoch.Begin(2300, 604799.98);
        Assert.True(_sky.Update(_epoch));
        _epoch.Begin(2301, 0);
        Assert.True(_sky.Update(_epoch));
        Assert.Equal(0.02, _sky.IntervalS, 1e-9);
        Assert.False(_sky.Update(_epoch));
    }

    private void Send(double secondS, Action<Observation>? edit, params string[] signals)
    {
        _epoch.Begin(2300, 1000 + secondS);
        foreach (string name in signals)
        {
            Observation signal = _epoch.Add('G', 7, name[0] - '0', name[1])!;
            (signal.PseudorangeM, signal.PhaseCycles, signal.Cn0DbHz) = (2e7, 1e8, 45);
            edit?.Invoke(signal);
        }

        _sky.Update(_epoch);
    }
}
