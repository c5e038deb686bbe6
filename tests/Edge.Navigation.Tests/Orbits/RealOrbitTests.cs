using System.IO.Compression;
using Edge.Formats.Rinex;
using Edge.Navigation.Ephemerides;
using Edge.Navigation.Observations;
using Edge.Navigation.Orbits;
using Edge.Physics.Orbits;
using Edge.Receivers;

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

        (double positionM, double velocityMPerS, double overSigma) = run.Score(2 * HourS);
        Assert.InRange(positionM, 0, 1.0);
        Assert.InRange(velocityMPerS, 0, 1e-3);
        Assert.InRange(overSigma, 0.6, 1.2);
        Assert.Equal(0, run.Filter.Restarts);
    }

    [Fact]
    public void GraceSettlesFromAColdStartAtAnyHour()
    {
        OrbitRun[] runs = [.. Enumerable.Range(0, 8).Select(hour => Fly(0, (_, timeS) => timeS - hour * HourS is >= 0 and < 2400))];

        OrbitError[] settled = [.. runs.SelectMany(run => run.Settled)];
        double overSigma = settled.Select(error => error.VelocityMPerS / error.SigmaMPerS).Rms();
        double latestS = runs.Max(run => run.Settled.First().SecondS - run.Errors[0].SecondS);
        Figures.Note($"Settled within {latestS} s; then {1e3 * settled.Select(error => error.VelocityMPerS).Rms():F2} mm/s, "
            + $"{overSigma:F2} sigma, at worst {1e3 * settled.Max(error => error.VelocityMPerS):F2} mm/s");
        Assert.InRange(latestS, 0, 1800);
        Assert.InRange(overSigma, 0.6, 1.2);
        Assert.All(settled, error => Assert.InRange(error.VelocityMPerS, 0, 3 * error.SigmaMPerS));
    }

    [Fact]
    public void GraceIsCarriedOverHalfAnHoursGap()
    {
        OrbitRun run = Fly(0.44, (_, timeS) => timeS is < 3 * HourS or (> 3.5 * HourS and < 4 * HourS));

        Assert.InRange(run.Score(3.5 * HourS).VelocityMPerS, 0, 2e-3);
        Assert.Equal((0, OrbitStatus.Settled), (run.Filter.Restarts, run.Filter.Status));
    }

    /// <summary>
    /// The log is simulated, on GRACE's true orbit and with real broadcast errors. Its first occultation is at 03:32.
    /// </summary>
    [Fact]
    public void TheInOrbitLogIsSettledForItsOccultations()
    {
        OrbitRun run = NewRun();
        ReceiverStream receiver = new(run);
        using GZipStream log = new(File.OpenRead(Repository.Reference("cases/in-orbit/orbit03.gps.gz")), CompressionMode.Decompress);
        byte[] block = new byte[1 << 16];
        for (int count; (count = log.Read(block)) > 0;)
        {
            receiver.Receive(block, 0, count);
        }

        (double positionM, double velocityMPerS, double overSigma) = run.Score(3.5 * HourS);
        Assert.All(run.Errors.Where(error => error.SecondS > 3.5 * HourS), error => Assert.Equal(OrbitStatus.Settled, error.Status));
        Assert.InRange(positionM, 0, 1.5);
        Assert.InRange(velocityMPerS, 0, 1.5e-3);
        Assert.InRange(overSigma, 0.4, 1.3);
    }

    private static OrbitRun NewRun()
    {
        PreciseOrbits truth = GraceDay.Orbits("GRAA_07_080.sp3");
        return new OrbitRun(
            GraceDay.Week * GpsWeek.LengthS + GraceDay.StartS,
            secondS => truth.At(GraceDay.Grace, GraceDay.Week, GraceDay.StartS + secondS)!.Value);
    }

    /// <summary>The edit gets each epoch and its seconds into the day. It may change the epoch, and says whether it is sent.</summary>
    private static OrbitRun Fly(double antennaUpM, Func<Epoch, double, bool> edit)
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
