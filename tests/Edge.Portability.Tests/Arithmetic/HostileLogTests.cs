using Edge.Navigation;
using Edge.Navigation.Ephemerides;
using Edge.Navigation.Observations;
using Edge.Receivers;
using Edge.Retrieval.Calibration;

namespace Edge.Portability.Tests.Arithmetic;

public sealed class HostileLogTests
{
    private static readonly Func<byte[], int> TrappedSatellites = TrappedFlight.Twin<Func<byte[], int>>(SatellitesOf);

    public static TheoryData<string> Writers => [.. MakerLogs.Writers.Keys];

    [Theory]
    [MemberData(nameof(Writers))]
    public void NoSpoiledMessageOfAReceiverMakesANaNOrDividesByZero(string writer)
    {
        const int Seeds = 1000;
        byte[] log = [.. MakerLogs.FewMessages(writer).SelectMany(message => message)];

        int satellites = Enumerable.Range(0, Seeds).Sum(seed => TrappedSatellites(MakerLogs.Spoil(log, new Random(seed))));

        // Most must get past the checksums, or nothing behind them was tried.
        Assert.InRange(satellites, Seeds * SatellitesOf(log) / 2, Seeds * SatellitesOf(log) * 99 / 100);
    }

    /// <summary>Public so that <see cref="TrappedFlight.Twin"/> finds it.</summary>
    /// <returns>How many satellites were in the epochs and the possible ephemerides.</returns>
    public static int SatellitesOf(byte[] log)
    {
        Follower follower = new();
        ReceiverStream stream = new(follower);
        stream.Receive(log, 0, log.Length);
        stream.Flush();
        return follower.Satellites;
    }

    private sealed class Follower : ReceiverListener
    {
        private readonly Sky _sky = new();

        public int Satellites { get; private set; }

        public override void OnEpoch(Epoch epoch) => Satellites += _sky.Update(epoch) ? _sky.Count : 0;

        public override void OnEphemeris(Ephemeris ephemeris)
        {
            if (ephemeris.IsPossible)
            {
                ephemeris.Evaluate(_sky.Week, _sky.SecondS, new TransmitterState());
                Satellites++;
            }
        }
    }
}
