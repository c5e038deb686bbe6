using System.Text;
using Edge.Physics;
using Edge.Simulation.Passes.Orbits;

namespace Edge.Simulation.Passes.Logs;

/// <summary>Writes a pass in one maker's binary messages.</summary>
internal abstract class BinaryLog
{
    /// <summary>What the receiver says in reply to a command.</summary>
    protected abstract string Reply { get; }

    public virtual void Write(Stream stream, SimulatedPass pass)
    {
        foreach (PassEpoch epoch in pass.Epochs())
        {
            foreach (byte[] message in Messages(epoch))
            {
                stream.Write(message);
            }

            if (pass.Scenario.TextBetweenMessages && epoch.Fix is not null)
            {
                stream.Write(Encoding.ASCII.GetBytes(Reply + "$GPGGA,,,,,,0,,,,,,,,*66\r\n"));
            }
        }
    }

    public byte[] Bytes(SimulatedPass pass)
    {
        using MemoryStream stream = new();
        Write(stream, pass);
        return stream.ToArray();
    }

    /// <summary>The observations, then any ephemerides and the position.</summary>
    public IEnumerable<byte[]> Messages(PassEpoch epoch) =>
    [
        .. Observations(epoch),
        .. epoch.Ephemerides.SelectMany(set => Ephemeris(set, epoch)),
        .. epoch.Fix is { } fix ? [Position(fix, epoch)] : Array.Empty<byte[]>(),
    ];

    /// <summary>A sound message of a kind that no driver knows.</summary>
    /// <param name="variant">From 0 to 255.</param>
    public abstract byte[] Unknown(int variant, byte[] body, PassEpoch epoch);

    protected abstract IEnumerable<byte[]> Observations(PassEpoch epoch);

    protected abstract IEnumerable<byte[]> Ephemeris(BroadcastSet set, PassEpoch epoch);

    protected abstract byte[] Position(EarthFixedState fix, PassEpoch epoch);

    protected static int SatelliteCount(PassEpoch epoch) => epoch.Signals.Count(signal => signal.Band == 1);

    protected static int GlonassChannel(SatelliteId satellite) => Constellations.GlonassChannel(satellite.Number);
}
