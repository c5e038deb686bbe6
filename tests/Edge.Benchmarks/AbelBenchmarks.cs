using BenchmarkDotNet.Attributes;
using Edge.Retrieval.Bending;
using Edge.Retrieval.Inversion;

namespace Edge.Benchmarks;

/// <summary>The recursion beside the direct sum, on the same levels.</summary>
public class AbelBenchmarks
{
    private const double RadiusM = 6.371e6;

    private readonly ImpactGrid _grid = new();
    private readonly AbelTransform _abel = new();
    private double[] _bendingRad = [];
    private double[] _work = [];
    private double[] _topDownImpactM = [];
    private double[] _topDownBendingRad = [];

    [Params(448, 896, 1792)]
    public int Levels { get; set; }

    [GlobalSetup]
    public void Lay()
    {
        _grid.Lay(RadiusM, Levels);
        double[] heightsM = [.. Enumerable.Range(0, Levels).Select(_grid.HeightM)];
        _bendingRad = Array.ConvertAll(heightsM, heightM => 0.025 * Math.Exp(-heightM / 7e3));
        _work = new double[Levels];
        _topDownImpactM = [.. Enumerable.Reverse(heightsM).Select(heightM => RadiusM + heightM)];
        _topDownBendingRad = [.. Enumerable.Reverse(_bendingRad)];
    }

    [Benchmark(Baseline = true)]
    public double[] DirectSum() => TextbookRetrieval.DirectAbel(_topDownImpactM, _topDownBendingRad);

    [Benchmark]
    public void Recursion()
    {
        _bendingRad.CopyTo(_work, 0);
        _abel.Invert(_grid, _work, _work, 0);
    }
}
