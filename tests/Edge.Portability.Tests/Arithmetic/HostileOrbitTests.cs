using Edge.Navigation;
using Edge.Navigation.Ephemerides;
using Edge.Navigation.Observations;
using Edge.Navigation.Orbits;
using Edge.Numerics;
using Edge.Simulation.Passes;

namespace Edge.Portability.Tests.Arithmetic;

public sealed class HostileOrbitTests
{
    private const int Seeds = 60;

    /// <summary>
    /// Each row is an ephemeris (slot, week, toe, elements) or an epoch (−1, week, second, and four for each signal).
    /// </summary>
    private readonly double[][] _rows = Record();

    private readonly Func<double[][], int, double[]> _trappedFly = TrappedFlight.Twin<Func<double[][], int, double[]>>(Fly);

    [Fact]
    public void TrapsChangeNoBitOfASoundOrbit()
    {
        double[] outcome = Fly(_rows, 0);
        Assert.Equal((double)OrbitStatus.Settled, outcome[0]);
        Assert.Equal(outcome, _trappedFly(_rows, 0));
    }

    [Fact]
    public void TheFilterAllocatesNothing() => Assert.Equal(0, Fly(_rows, 0)[2]);

    [Fact]
    public void NoSpoiledPassDividesByZeroOrOverflows()
    {
        double[][] outcomes = [.. Enumerable.Range(1, Seeds).AsParallel().Select(seed => _trappedFly(_rows, seed))];

        // Passes that never started the filter would prove nothing of it.
        Assert.InRange(outcomes.Count(outcome => outcome[1] > 10), Seeds / 2, Seeds);
        Assert.All(outcomes, outcome => Assert.All(outcome, value => Assert.True(double.IsFinite(value))));
    }

    /// <summary>Public so that <see cref="TrappedFlight.Twin"/> finds it. Seed 0 spoils nothing.</summary>
    /// <returns>The status, the updates, the bytes allocated, the sigma and a coordinate.</returns>
    public static double[] Fly(double[][] rows, int seed)
    {
        Random random = new(seed);
        int rarity = seed == 0 ? int.MaxValue : 1 << random.Next(3, 11), fromRow = random.Next(rows.Length), row = 0;
        double Spoil(double value) => row < fromRow || random.Next(rarity) > 0 ? value : random.Next(6) switch
        {
            0 => 0,
            1 => Scalar.Missing,
            2 => -value,
            3 => value * random.NextDouble(),
            _ => value + (random.NextDouble() - 0.5) * Math.Pow(10, random.Next(-9, 13)),
        };

        (EphemerisTable table, Ephemeris ephemeris, Epoch epoch, Sky sky, Vector antennaM) = (new(), new(), new(), new(), new());
        OrbitFilter filter = new(table);
        long allocated = 0;
        for (; row < rows.Length; row++)
        {
            double[] values = rows[row];
            if (values[0] >= 0)
            {
                (ephemeris.Slot, ephemeris.Week, ephemeris.Healthy) = ((int)values[0], (int)values[1], true);
                ephemeris.OrbitTimeS = ephemeris.ClockTimeS = Spoil(values[2]);
                for (int i = 0; i < Ephemeris.Elements; i++)
                {
                    ephemeris[(Element)i] = Spoil(values[3 + i]);
                }

                table.Add(ephemeris);
                continue;
            }

            epoch.Begin((int)Math.Clamp(Spoil(values[1]), 0, 65535), Math.Clamp(Spoil(values[2]), -1e7, 1e7));
            for (int at = 3; at < values.Length; at += 4)
            {
                Observation signal =
                    epoch.Add(Gnss.SystemOf((int)values[at]), Gnss.NumberOf((int)values[at]), (int)values[at + 1], 'X')!;
                (signal.PseudorangeM, signal.PhaseCycles) = (Spoil(values[at + 2]), Spoil(values[at + 3]));
            }

            allocated -= GC.GetAllocatedBytesForCurrentThread();
            sky.Update(epoch);
            filter.Add(sky);
            filter.Predict(epoch.Week, epoch.SecondS, antennaM);
            allocated += GC.GetAllocatedBytesForCurrentThread();
        }

        return [(double)filter.Status, filter.Updates, allocated, filter.VelocitySigmaMPerS, antennaM.X];
    }

    private static double[][] Record()
    {
        Recorder recorder = new();
        PassScenario scenario =
            new() { SettlingS = 400, ObservingS = 100, MostOccultations = 0, QuietIntervalS = 10, NewEphemerisAtS = 400 };
        new SimulatedPass(scenario).Replay(recorder);
        return [.. recorder.Rows];
    }

    private sealed class Recorder : ReceiverListener
    {
        public List<double[]> Rows { get; } = [];

        public override void OnEphemeris(Ephemeris ephemeris) => Rows.Add(
            [ephemeris.Slot, ephemeris.Week, ephemeris.OrbitTimeS,
                .. Enum.GetValues<Element>().Select(element => ephemeris[element])]);

        public override void OnEpoch(Epoch epoch) => Rows.Add(
        [
            -1, epoch.Week, epoch.SecondS,
            .. epoch.Observations.Take(epoch.Count)
                .SelectMany(each => new[] { each.Slot, each.Band, each.PseudorangeM, each.PhaseCycles }),
        ]);
    }
}
