using Edge.Formats.Rinex;
using Edge.Navigation.Ephemerides;
using Edge.Navigation.Observations;
using Edge.Physics.Orbits;

namespace Edge.Navigation.Tests.Orbits;

public class RealOrbitTests
{
    private const double HourS = 3600;

    [Theory]
    [InlineData(0.44)]
    [InlineData(0)]
    public void GraceIsWithinAMetreAndAMillimetreASecond(double antennaUpM)
    {
        OrbitRun run = Fly(antennaUpM, (_, _) => true);

        (double positionM, double velocityMPerS, double overSigma) = run.Score(GraceDay.StartS + 2 * HourS);
        Assert.InRange(positionM, 0, 1.0);
        Assert.InRange(velocityMPerS, 0, 1e-3);
        Assert.InRange(overSigma, 0.6, 1.2);
        Assert.Equal(0, run.Filter.Restarts);
    }

    internal static OrbitRun NewRun()
    {
        PreciseOrbits truth = GraceDay.Orbits("GRAA_07_080.sp3");
        return new OrbitRun(GraceDay.Week, secondS => truth.At(GraceDay.Grace, GraceDay.Week, secondS)!.Value);
    }

    /// <summary>The edit gets each epoch and its seconds into the day. It may change the epoch, and says whether it is sent.</summary>
    internal static OrbitRun Fly(double antennaUpM, Func<Epoch, double, bool> edit)
    {
        OrbitRun run = NewRun();
        run.Filter.AntennaOffsetM.X = antennaUpM;
        Queue<(double SentS, Ephemeris Ephemeris)> broadcasts = new(GraceDay.Broadcasts());
        using Stream content = GraceDay.Open("graa0800.07o");
        RinexObservations file = new(content);
        for (Epoch epoch = new(); file.Next(epoch);)
        {
            while (broadcasts.Peek().SentS <= epoch.SecondS)
            {
                run.OnEphemeris(broadcasts.Dequeue().Ephemeris);
            }

            if (edit(epoch, epoch.SecondS - GraceDay.StartS))
            {
                run.OnEpoch(epoch);
            }
        }

        return run;
    }
}
