using BenchmarkDotNet.Attributes;
using Edge.Payload;
using Edge.Retrieval;

namespace Edge.Benchmarks;

/// <summary>One occultation from receiver bytes to its packet, under the JIT, beside a textbook retrieval of the same one.</summary>
public class PayloadBenchmarks
{
    private readonly Dictionary<RetrievalMode, (FlightPayload Payload, byte[] Bytes)> _modes = Enum.GetValues<RetrievalMode>()
        .ToDictionary(mode => mode, mode => (Workload.Payload(mode), Workload.Bytes(Workload.Moist.Recording, mode)));

    private readonly TextbookRetrieval _textbook = new(Workload.Moist);

    [GlobalSetup]
    public void CheckTextbook() => _textbook.CheckAgainstTruth();

    [Benchmark(Baseline = true)]
    public int Textbook() => _textbook.Retrieve().Length;

    [Benchmark]
    public void Economy() => Run(RetrievalMode.Economy);

    [Benchmark]
    public void Geometric() => Run(RetrievalMode.Geometric);

    [Benchmark]
    public void Wave() => Run(RetrievalMode.Wave);

    private void Run(RetrievalMode mode) => _modes[mode].Payload.Receive(_modes[mode].Bytes, 0, _modes[mode].Bytes.Length);
}
