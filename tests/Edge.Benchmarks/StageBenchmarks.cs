using BenchmarkDotNet.Attributes;
using Edge.Link.Framing;
using Edge.Link.Packets;
using Edge.Link.Profiles;
using Edge.Retrieval;
using Edge.Retrieval.Signal;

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
        private readonly FrameReader _frames = new(new Crc16());
        private readonly FrameWriter _frame = new(new Crc16());
        private readonly OccultationHeader _header = new();
        private readonly OrbitPacket _state = new();
        private readonly SampleBlock _block = new();
        private readonly Occultation _occultation = new(mode);
        private readonly Retriever _retriever = new(mode);
        private readonly Profile _profile = new(Resolution.Levels(mode));
        private readonly ProfileEncoder _encoder = new(Resolution.Levels(mode));

        public void Run(Stage stage)
        {
            switch (stage)
            {
                case Stage.FindFrames or Stage.Track:
                    Receive(stage == Stage.Track);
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

        private void Receive(bool track)
        {
            for (int offset = 0; offset < bytes.Length;)
            {
                offset += _frames.Fill(bytes, offset, bytes.Length - offset);
                while (_frames.Next(atEnd: false))
                {
                    if (track)
                    {
                        Track(_frames.Apid, _frames.Body);
                    }
                }
            }
        }

        private void Track(Apid apid, BitReader body)
        {
            if (apid == Apid.OccultationStart)
            {
                if (StartPacket.Read(body, _header, out int elapsedS) && elapsedS == 0)
                {
                    _occultation.Start(_header);
                }

                return;
            }

            body.Read(Units.NumberBits);
            if (apid == Apid.OrbitState && _state.Read(body))
            {
                _occultation.AddState(_state.TimeS, _state.ReceiverM, _state.TransmitterM);
            }
            else if (apid == Apid.Samples && _occultation.WantsSamples && SamplesPacket.Read(body, _block))
            {
                _occultation.AddSamples(_block);
            }
        }
    }
}
