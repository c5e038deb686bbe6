using BenchmarkDotNet.Attributes;
using Edge.Navigation;
using Edge.Navigation.Ephemerides;
using Edge.Navigation.Observations;
using Edge.Receivers;
using Edge.Simulation.Passes;
using Edge.Simulation.Passes.Logs;

namespace Edge.Benchmarks;

/// <summary>The drivers alone, on ten simulated minutes at 1 Hz in each maker's messages.</summary>
public class ReceiverBenchmarks
{
    private readonly ReceiverStream _stream = new(new IdleListener());
    private byte[] _log = [];

    [Params("Range", "RangeCmp", "RangeCmp2", "SBF", "UBX")]
    public string Messages { get; set; } = "";

    [GlobalSetup]
    public void Simulate()
    {
        BinaryLog writer = Messages switch
        {
            "SBF" => new SbfLog(),
            "UBX" => new UbxLog(),
            _ => new NovAtelLog(Enum.Parse<RangeLogs>(Messages)),
        };
        PassScenario scenario = new() { SettlingS = 600, ObservingS = 0, MostOccultations = 0, RateHz = 10 };
        _log = writer.Bytes(new SimulatedPass(scenario));
    }

    [Benchmark]
    public void Decode() => _stream.Receive(_log, 0, _log.Length);

    private sealed class IdleListener : ReceiverListener
    {
        public override void OnEpoch(Epoch epoch)
        {
        }

        public override void OnEphemeris(Ephemeris ephemeris)
        {
        }
    }
}
