using Edge.Link.Framing;
using Edge.Link.Packets;
using Edge.Numerics;
using Edge.Retrieval;
using Edge.Retrieval.Signal;

namespace Edge.Payload.Input;

/// <summary>
/// Turns excess phase and orbits into the frames that a <see cref="FlightPayload"/> takes. It frames one occultation at a
/// time, so use one for each that is tracked at once. Like the payload, it allocates only when it is made.
/// </summary>
public sealed class OccultationFramer
{
    /// <summary>The phase of a carrier that was not tracked at a sample.</summary>
    public const double NoPhase = Scalar.Missing;

    private readonly UplinkWriter _writer;
    private readonly OccultationHeader _header = new();
    private readonly OrbitPacket _orbit = new();
    private readonly SampleBlock _block = new();
    private int _repeatedS;

    /// <summary>Takes all the memory that it needs.</summary>
    /// <param name="line">Takes the frames: a serial port to the payload, or a <see cref="PayloadLine"/>.</param>
    public OccultationFramer(Downlink line)
    {
        _writer = new UplinkWriter(line);
        _block.First.Present = _block.Second.Present = true;
    }

    /// <summary>Opens an occultation.</summary>
    public void Start(OccultationStart start)
    {
        SendBlock();
        _header.Number = start.Number;
        _header.ReceiverId = start.ReceiverId;
        _header.TransmitterSystem = start.TransmitterSystem;
        _header.TransmitterNumber = start.TransmitterNumber;
        _header.Mode = start.Mode;
        _header.StartGpsS = start.StartGpsS;
        _header.SampleIntervalS = start.SampleIntervalS;
        _header.FirstFrequencyHz = start.FirstFrequencyHz;
        _header.SecondFrequencyHz = start.SecondFrequencyHz;
        _repeatedS = 0;
        _writer.SendStart(_header, 0);
        _writer.SendStart(_header, 0);
    }

    /// <summary>Gives both satellites' positions. Call it once a second, ahead of that second's samples.</summary>
    /// <param name="timeS">The moment of reception, in seconds from sample zero.</param>
    /// <param name="receiverM">The receiver's x, y and z in metres, on the Earth-fixed axes of that moment.</param>
    /// <param name="transmitterM">The transmitter's on the same axes, where it was when the signal left it.</param>
    public void AddOrbit(double timeS, double[] receiverM, double[] transmitterM)
    {
        SendBlock();
        if (timeS >= _repeatedS + UplinkWriter.StartRepeatS)
        {
            _repeatedS = Scalar.Floor(timeS);
            _writer.SendStart(_header, _repeatedS);
        }

        _orbit.TimeS = timeS;
        _orbit.ReceiverM.Set(receiverM[0], receiverM[1], receiverM[2]);
        _orbit.TransmitterM.Set(transmitterM[0], transmitterM[1], transmitterM[2]);
        _orbit.Write(_writer.Begin(), _header.Number);
        _writer.Send(Apid.OrbitState);
    }

    /// <summary>Gives one sample of both carriers. Samples come in order of time, and any may be left out.</summary>
    /// <param name="index">Counted in sample intervals from sample zero.</param>
    /// <param name="firstPhaseM">The first carrier's excess phase in metres, with any constant offset; or <see cref="NoPhase"/>.</param>
    /// <param name="firstSnrVv">Its amplitude signal-to-noise ratio in 1 Hz, V/V; zero if that is not known.</param>
    /// <param name="secondPhaseM">The same for the second carrier.</param>
    /// <param name="secondSnrVv">The same for the second carrier.</param>
    public void AddSample(int index, double firstPhaseM, double firstSnrVv, double secondPhaseM, double secondSnrVv)
    {
        firstPhaseM = PhaseOrNone(firstPhaseM);
        secondPhaseM = PhaseOrNone(secondPhaseM);
        if (_block.Count == SampleBlock.Capacity || index != _block.FirstIndex + _block.Count
            || !Reaches(_block.First, firstPhaseM) || !Reaches(_block.Second, secondPhaseM))
        {
            SendBlock();
            _block.FirstIndex = index;
        }

        Put(_block.First, firstPhaseM, firstSnrVv);
        Put(_block.Second, secondPhaseM, secondSnrVv);
        _block.Count++;
    }

    /// <summary>Closes the occultation, whereupon the payload retrieves it and sends its profile.</summary>
    public void End()
    {
        SendBlock();
        _writer.SendEnd(_header.Number);
    }

    /// <summary>A caller on .NET may well mark a missing phase with NaN, which fails this test too.</summary>
    private static double PhaseOrNone(double phaseM) =>
        phaseM is > -SamplesPacket.LargestPhaseM and < SamplesPacket.LargestPhaseM ? phaseM : NoPhase;

    /// <summary>Whether a phase is near enough to the block's first for the link's bits.</summary>
    private bool Reaches(CarrierSamples samples, double phaseM)
    {
        for (int i = 0; i < _block.Count && phaseM != NoPhase; i++)
        {
            if (samples.PhaseM[i] != NoPhase)
            {
                return Scalar.Abs(phaseM - samples.PhaseM[i]) < SamplesPacket.ReachM;
            }
        }

        return true;
    }

    private void Put(CarrierSamples samples, double phaseM, double snrVv)
    {
        samples.PhaseM[_block.Count] = phaseM;
        samples.SnrTenths[_block.Count] = snrVv > 0 ? Scalar.Round(Scalar.Clamp(10 * snrVv, 1, 0xFFFF)) : 0;
    }

    private void SendBlock()
    {
        if (_block.Count > 0)
        {
            _writer.SendSamples(_header.Number, _block);
            _block.FirstIndex += _block.Count;
            _block.Count = 0;
        }
    }
}
