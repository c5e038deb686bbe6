using Edge.Formats.Rinex;
using Edge.Navigation.Ephemerides;
using Edge.Navigation.Observations;
using Edge.Physics;
using Edge.Simulation.Passes;
using Edge.Simulation.Passes.Logs;
using Edge.TestSupport;

namespace Edge.Fuzz;

/// <summary>What the makers' drivers and the RINEX readers promise for any bytes.</summary>
internal static class ReceiverChecks
{
    public static IEnumerable<byte[]> LogSeeds(params string[] writers) =>
        writers.Select(writer => MakerLogs.FewMessages(writer).SelectMany(message => message).ToArray());

    public static IEnumerable<byte[]> RinexSeeds()
    {
        SimulatedPass pass = new(MakerLogs.Minute with { SettlingS = 2 });
        using MemoryStream observations = new(), navigation = new();
        RinexLog.WriteObservations(observations, pass);
        RinexLog.WriteNavigation(navigation, pass);
        return [observations.ToArray(), [.. navigation.ToArray().Take(2500)]];
    }

    public static void Log(byte[] input)
    {
        byte[] log = MakerLogs.Reseal(input);
        Reception heard = Reception.Of(log);
        Promise.That(heard.Numbers.All(double.IsFinite), "every decoded value is finite");
        Promise.That(heard.Numbers.SequenceEqual(Reception.Of(log.Chunk(7)).Numbers), "a split changes nothing");
    }

    public static void Rinex(byte[] input)
    {
        Reception heard = new();
        using MemoryStream file = new(input);
        try
        {
            if (RinexNavigation.Recognises(input))
            {
                RinexNavigation reader = new(file);
                for (Ephemeris set = new(); reader.Next(set);)
                {
                    heard.OnEphemeris(set);
                }
            }
            else
            {
                RinexObservations reader = new(file);
                for (Epoch epoch = new(); reader.Next(epoch);)
                {
                    heard.OnEpoch(epoch);
                }
            }
        }
        catch (InputException refusal)
        {
            Promise.That(!refusal.Message.Contains('\n', StringComparison.Ordinal), "a refusal is one line");
        }

        Promise.That(heard.Numbers.All(double.IsFinite), "every value read is finite");
    }
}
