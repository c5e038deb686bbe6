using System.Runtime.InteropServices;
using BenchmarkDotNet.Attributes;
using Edge.Formats;
using Edge.Retrieval;

namespace Edge.Benchmarks;

/// <summary>
/// The NativeAOT <c>edge-ro-payload</c> on a file of receiver bytes, its start-up included, for each occultation in the file.
/// </summary>
public class NativePayloadBenchmarks
{
    private const int Occultations = 500;

    private static readonly string Program = $"artifacts/firmware/linux-{RuntimeInformation.OSArchitecture.ToString().ToLowerInvariant()}/edge-ro-payload";

    private string _file = "";

    [ParamsAllValues]
    public RetrievalMode Mode { get; set; }

    [GlobalSetup]
    public void WriteFile()
    {
        _file = Path.GetTempFileName();
        byte[] bytes = Workload.Bytes(Workload.Moist.Recording, Mode);
        using FileStream file = File.Create(_file);
        for (int i = 0; i < Occultations; i++)
        {
            file.Write(bytes);
        }
    }

    [GlobalCleanup]
    public void DeleteFile() => File.Delete(_file);

    [Benchmark(OperationsPerInvoke = Occultations)]
    public void Run()
    {
        using ChildProcess payload = new([Program, "--receiver", _file, "--downlink", "/dev/null"]);
        ArgumentOutOfRangeException.ThrowIfNotEqual(payload.ReadToEnd().ExitCode, 0);
    }
}
