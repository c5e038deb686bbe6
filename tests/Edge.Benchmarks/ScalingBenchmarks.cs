using BenchmarkDotNet.Attributes;
using Edge.Payload;
using Edge.Retrieval;
using Edge.Simulation;

namespace Edge.Benchmarks;

/// <summary>The same occultation at ten times the sample rate.</summary>
public class ScalingBenchmarks
{
    private FlightPayload _payload = Workload.Payload(RetrievalMode.Geometric);
    private byte[] _bytes = [];

    [Params(RetrievalMode.Geometric, RetrievalMode.Wave)]
    public RetrievalMode Mode { get; set; }

    [Params(20, 50, 100, 200)]
    public int SampleRateHz { get; set; }

    [GlobalSetup]
    public void Simulate()
    {
        _payload = Workload.Payload(Mode);
        _bytes = Workload.Bytes(Simulator.Run(Scenarios.Named("setting") with { SampleRateHz = SampleRateHz }).Recording, Mode);
    }

    [Benchmark]
    public void Receive() => _payload.Receive(_bytes, 0, _bytes.Length);
}
