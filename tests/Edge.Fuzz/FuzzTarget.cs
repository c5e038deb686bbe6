using SharpFuzz;

namespace Edge.Fuzz;

/// <param name="Check">Throws if the product breaks a promise on this input.</param>
/// <param name="MakeSeeds">Sound inputs to start from.</param>
/// <param name="Assemblies">Those whose branches guide the fuzzer.</param>
internal sealed record FuzzTarget(Action<byte[]> Check, Func<IEnumerable<byte[]>> MakeSeeds, string[] Assemblies)
{
    private static readonly string[] FlightCode =
        ["Edge.Link", "Edge.Navigation", "Edge.Numerics", "Edge.Payload", "Edge.Receivers", "Edge.Retrieval"];

    public static OrderedDictionary<string, FuzzTarget> All { get; } = new()
    {
        ["frames"] = new(LinkChecks.Uplink, Seeds.Uplink, ["Edge.Link", "Edge.Payload"]),
        ["packets"] = new(input => LinkChecks.Uplink(LinkChecks.Reseal(input)), Seeds.Uplink, FlightCode),
        ["downlink"] = new(
            input => LinkChecks.Downlink(LinkChecks.Reseal(input)), Seeds.Downlink, ["Edge.Link", "Edge.Ground", "Edge.Formats"]),
        ["netcdf"] = new(NetCdfChecks.Read, Seeds.Classic, ["Edge.Formats"]),
        ["netcdf4"] = new(NetCdfChecks.Read, Seeds.NetCdf4, ["Edge.Formats", "PureHDF"]),
        ["novatel"] = new(ReceiverChecks.Log, () => ReceiverChecks.LogSeeds("RANGE", "RANGECMP", "RANGECMP2"), ["Edge.Receivers"]),
        ["sbf"] = new(ReceiverChecks.Log, () => ReceiverChecks.LogSeeds("SBF"), ["Edge.Receivers"]),
        ["ubx"] = new(ReceiverChecks.Log, () => ReceiverChecks.LogSeeds("UBX"), ["Edge.Receivers"]),
        ["rinex"] = new(ReceiverChecks.Rinex, ReceiverChecks.RinexSeeds, ["Edge.Formats"]),
    };

    /// <summary>Writes the seeds to <c>seeds</c> in a folder, and an instrumented copy of this program to <c>bin</c>.</summary>
    public void Prepare(string folder)
    {
        string seeds = Directory.CreateDirectory(Path.Combine(folder, "seeds")).FullName;
        foreach ((int index, byte[] seed) in MakeSeeds().Index())
        {
            File.WriteAllBytes(Path.Combine(seeds, $"{index}.bin"), seed);
        }

        string copy = Directory.CreateDirectory(Path.Combine(folder, "bin")).FullName;
        foreach (string file in Directory.GetFiles(AppContext.BaseDirectory))
        {
            File.Copy(file, Path.Combine(copy, Path.GetFileName(file)), overwrite: true);
        }

        foreach (string assembly in Assemblies)
        {
            Fuzzer.Instrument(Path.Combine(copy, assembly + ".dll"), _ => true, Options.Value);
        }
    }
}
