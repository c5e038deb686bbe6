using Edge.Ground.Validation;
using Edge.Link.Control;
using Edge.Payload;
using Edge.Physics;
using Edge.Physics.Profiles;
using Edge.Retrieval;
using Edge.Simulation.Passes;
using Edge.Simulation.Passes.Logs;

namespace Edge.TestSupport;

/// <summary>A simulated pass, as a maker's log, through a payload that finds its own occultations.</summary>
internal sealed class FlownPass
{
    /// <summary>Short and sparse, so that many tests can afford one. It has two occultations.</summary>
    public static readonly PassScenario Quick =
        new() { Seed = 1, SettlingS = 1200, ObservingS = 300, MostOccultations = 2, QuietIntervalS = 5 };

    private static readonly HeightBand Judged = new(10e3, 35e3);

    public FlownPass(PassScenario scenario, LogFormat? format = null, Func<byte[], byte[]>? spoil =
        null, params (Parameter Key, int Value)[] settings)
    {
        format ??= LogFormat.NovAtel;
        Pass = new SimulatedPass(format.Fit(scenario));
        using MemoryStream log = new();
        format.Write(log, Pass);
        Log = spoil is null ? log.ToArray() : spoil(log.ToArray());
        Array.ForEach(settings, setting => Bench.Set(setting.Key, setting.Value));
        Bench.Receive(Log).Payload.Flush();
        Soundings = Bench.Soundings;
    }

    public static PayloadSettings Settings => new() { Channels = 6, LargestMode = RetrievalMode.Wave, FindsOccultations = true };

    public SimulatedPass Pass { get; }

    public byte[] Log { get; }

    public Bench Bench { get; } = new(Settings);

    public IReadOnlyList<Sounding> Soundings { get; }

    public Sounding? Of(SatelliteId transmitter) => Soundings.SingleOrDefault(sounding => sounding.Transmitter == transmitter);

    /// <summary>Of refractivity at 10–35 km, against the truth.</summary>
    public (double Percent, double OverSigma) Error(Sounding sounding)
    {
        PassOccultation truth = Pass.Occultations.Single(each => each.Transmitter == sounding.Transmitter);
        Assert.Equal(truth.Rising, sounding.Place!.Rising);
        LevelDifference[] levels = [.. new ReferenceComparison(sounding, truth.Truth()).RefractivityPercent
            .Where(level => level.AltitudeM >= Judged.BottomM && level.AltitudeM <= Judged.TopM)];
        return (levels.Select(level => level.Error).Rms(), levels.Select(level => level.Error / level.Sigma).Rms());
    }
}
