using BenchmarkDotNet.Attributes;
using Edge.Link.Framing;
using Edge.Link.Profiles;
using Edge.Retrieval;
using Edge.TestSupport;

namespace Edge.Benchmarks;

/// <summary>The stages in the order of the data.</summary>
public enum Stage
{
    FindFrames,
    Track,
    Locate,
    CleanAndSmooth,
    DeriveBending,
    WaveOptics,
    Invert,
    Assess,
    Encode,
}

/// <summary>
/// Each stage alone. A stage uses up its input, so many occultations are brought as far as it before the clock starts.
/// <see cref="Stage.Track"/> has to find the frames again, and so includes <see cref="Stage.FindFrames"/>.
/// </summary>
public class StageBenchmarks
{
    private const int Copies = 100;

    private StageChain[] _pipelines = [];

    [Params(RetrievalMode.Geometric, RetrievalMode.Wave)]
    public RetrievalMode Mode { get; set; }

    [ParamsAllValues]
    public Stage Stage { get; set; }

    [GlobalSetup]
    public void Make()
    {
        byte[] bytes = Workload.Bytes(Workload.Moist.Recording, Mode);
        _pipelines = [.. Enumerable.Range(0, Copies).Select(_ => new StageChain(Mode, bytes))];
    }

    [IterationSetup]
    public void RunEarlierStages()
    {
        for (Stage earlier = Stage.Track; earlier < Stage; earlier++)
        {
            Array.ForEach(_pipelines, pipeline => pipeline.Run(earlier));
        }
    }

    [Benchmark(OperationsPerInvoke = Copies)]
    public void Run()
    {
        foreach (StageChain pipeline in _pipelines)
        {
            pipeline.Run(Stage);
        }
    }

    private sealed class StageChain(RetrievalMode mode, byte[] bytes)
    {
        private readonly OccultationFeeder _feeder = new();
        private readonly FrameWriter _frame = new(new Crc16());
        private readonly Occultation _occultation = new(mode);
        private readonly Retriever _retriever = new(mode);
        private readonly Profile _profile = new(Resolution.Levels(mode));
        private readonly ProfileEncoder _encoder = new(Resolution.Levels(mode));

        public void Run(Stage stage)
        {
            switch (stage)
            {
                case Stage.FindFrames or Stage.Track:
                    _feeder.Feed(bytes, stage == Stage.Track ? _occultation : null);
                    break;
                case Stage.Locate:
                    _retriever.Locate(_occultation, _profile);
                    break;
                case Stage.CleanAndSmooth:
                    _retriever.CleanAndSmooth(_occultation, _profile);
                    break;
                case Stage.DeriveBending:
                    _retriever.DeriveBending(_occultation, _profile, 0);
                    _retriever.SelfCalibrate(_occultation, _profile);
                    _retriever.MeasureNoise(_occultation);
                    break;
                case Stage.WaveOptics:
                    _retriever.ApplyWaveOptics(_occultation, _profile);
                    break;
                case Stage.Invert:
                    _retriever.Invert(_profile);
                    break;
                case Stage.Assess:
                    _retriever.Assess(_profile);
                    break;
                default:
                    _encoder.Write(_frame, _profile);
                    break;
            }
        }
    }
}
