// Puts the payload beside a receiver, and writes what it sends to a file that 'edge-ro decode' reads.
using Edge.Payload;
using Edge.Payload.Input;
using Edge.Retrieval;
using Samples;

using FileStream file = File.Create(args is [string path] ? path : "downlink.bin");

// All memory is taken here.
FlightPayload payload = new(new PayloadSettings { Channels = 1, LargestMode = RetrievalMode.Geometric }, new Radio(file));
OccultationFramer framer = new(new PayloadLine(payload));
payload.ReportStart(ResetCause.PowerOn, 0);

SimulatedReceiver receiver = new();
framer.Start(new OccultationStart { Number = 1, TransmitterNumber = 7, StartGpsS = 1.4e9, SampleIntervalS = 0.02 });
for (int second = 0; second < SimulatedReceiver.Seconds; second++)
{
    framer.AddOrbit(second, SimulatedReceiver.ReceiverM(second), SimulatedReceiver.TransmitterM(second));
    for (int index = 50 * second; index < 50 * (second + 1); index++)
    {
        double phaseM = receiver.ExcessPhaseM(0.02 * index);
        framer.AddSample(index, phaseM, firstSnrVv: 800, phaseM, secondSnrVv: 400);
    }

    payload.Tick(1000);
}

// The profile is retrieved and sent before this returns.
framer.End();
