using System.Globalization;
using System.Text;
using Edge.Formats;
using Edge.Hil.NanoHarness;
using Edge.Physics;
using Mono.Cecil;

namespace Edge.Hil.Nano;

/// <summary>
/// Runs the payload on nanoFramework's interpreter, in economy mode with one channel, as on the ESP32.
/// Each call starts a fresh payload in a process and folder of its own, so calls may overlap.
/// </summary>
internal sealed class NanoClrRunner(NanoClrSettings settings)
{
    /// <summary>The interpreter loads at most 64 assemblies.</summary>
    public const int LargestInputBytes = 60 * ParcelBytes;

    /// <summary>In base 64 this fits an assembly's 64 KiB of strings.</summary>
    private const int ParcelBytes = 45000;

    private const string CoreLibrary = "mscorlib";
    private const string Retrieval = "Edge.Flight.Retrieval";
    private const string Harness = "Edge.Hil.NanoHarness";

    /// <summary>The downlink for these bytes, through the firmware's loop. Open occultations are finished at the end.</summary>
    /// <exception cref="InputException">There are too many bytes, or the converter or interpreter failed.</exception>
    public byte[] Run(byte[] receiverBytes) => Downlink(Protocol.ReplayTask, receiverBytes);

    /// <summary>As <see cref="Run"/>, with the firmware's store on a model of the flash that fails after so many operations.</summary>
    public byte[] RunWithStore(byte[] receiverBytes, int soundOperations) =>
        Downlink(string.Create(CultureInfo.InvariantCulture, $"{Protocol.StoreTask} {soundOperations}"), receiverBytes);

    /// <summary>Replays the bytes several times, for their cost in time and heap.</summary>
    /// <exception cref="InputException">There are too many bytes, or the converter or interpreter failed.</exception>
    public NanoClrFigures Measure(byte[] receiverBytes)
    {
        ILookup<string, string> said = Execute(Protocol.MeasureTask, receiverBytes);
        TimeSpan Least(string key) => TimeSpan.FromTicks(said[key].Min(ticks => long.Parse(ticks, CultureInfo.InvariantCulture)));
        int[] free = [.. said[Protocol.FreeHeapBytes].Select(bytes => int.Parse(bytes, CultureInfo.InvariantCulture))];
        return new(
            Least(Protocol.ReplayTicks), Least(Protocol.PauseTicks), Least(Protocol.IdleSecondTicks),
            Least(Protocol.MillionRoundsTicks), free[0], free[1..]);
    }

    private static void Unpack(string folder)
    {
        System.Reflection.Assembly library = typeof(NanoClrRunner).Assembly;
        foreach (string name in library.GetManifestResourceNames())
        {
            using Stream resource = library.GetManifestResourceStream(name)!;
            using Stream file = File.Create(Path.Combine(folder, name));
            resource.CopyTo(file);
        }
    }

    private static IEnumerable<string> WriteParcels(string folder, string task, byte[] receiverBytes)
    {
        using var core = AssemblyDefinition.ReadAssembly(Path.Combine(folder, CoreLibrary + ".dll"));
        byte[][] pieces = [.. receiverBytes.Chunk(ParcelBytes)];
        (string Name, string Text)[] parcels =
        [
            (Protocol.JobParcel, $"{pieces.Length} {task}"),
            .. pieces.Select((bytes, index) => (Protocol.BytesParcel + index, Convert.ToBase64String(bytes))),
        ];
        foreach ((string name, string text) in parcels)
        {
            Parcel.Write(Path.Combine(folder, name + ".dll"), text, AssemblyNameReference.Parse(core.FullName));
        }

        return parcels.Select(parcel => parcel.Name);
    }

    private byte[] Downlink(string task, byte[] receiverBytes) =>
        [.. Execute(task, receiverBytes)[Protocol.Frame].SelectMany(Convert.FromBase64String)];

    private ILookup<string, string> Execute(string task, byte[] receiverBytes)
    {
        if (receiverBytes.Length > LargestInputBytes)
        {
            throw new InputException($"nanoCLR takes at most {LargestInputBytes} bytes in one run, not {receiverBytes.Length}");
        }

        string folder = Directory.CreateTempSubdirectory("edge-ro-nanoclr-").FullName;
        try
        {
            Unpack(folder);
            string[] assemblies = [.. WriteParcels(folder, task, receiverBytes), Retrieval, Harness];
            ConvertToPe(folder, assemblies);
            return Interpret(folder, assemblies);
        }
        finally
        {
            Directory.Delete(folder, recursive: true);
        }
    }

    private void ConvertToPe(string folder, string[] assemblies)
    {
        string[] arguments =
        [
            "-loadHints", CoreLibrary, CoreLibrary + ".dll",
            "-loadHints", Retrieval, Retrieval + ".dll",
            .. assemblies.SelectMany(name => (string[])["-parse", name + ".dll", "-compile", name + ".pe", "false"]),
        ];
        string[] lines = RunToEnd([settings.Converter, .. arguments], folder);
        if (assemblies.FirstOrDefault(name => !File.Exists(Path.Combine(folder, name + ".pe"))) is { } missing)
        {
            throw new InputException($"{settings.Converter} did not write {missing}.pe; last heard: {Last(lines)}");
        }
    }

    private ILookup<string, string> Interpret(string folder, string[] assemblies)
    {
        IEnumerable<string> files = assemblies.Prepend(CoreLibrary).Select(name => name + ".pe");
        string[] lines = RunToEnd([settings.Interpreter, .. files], folder);
        ILookup<string, string> said = lines
            .Where(line => line.StartsWith(Protocol.LinePrefix, StringComparison.Ordinal))
            .Select(line => line[Protocol.LinePrefix.Length..].Split(' ', 2))
            .ToLookup(words => words[0], words => words[^1]);

        // The interpreter exits with 0 even after an unhandled exception.
        return said.Contains(Protocol.Done)
            ? said
            : throw new InputException($"the payload did not finish on {settings.Interpreter}; last heard: {Last(lines)}");
    }

    /// <returns>The lines of its standard output.</returns>
    private string[] RunToEnd(string[] command, string folder)
    {
        using ChildProcess child = new(command, folder);
        child.KillAfter(settings.Timeout);
        child.Input.Close();
        (int code, byte[] output, string errors) = child.ReadToEnd();
        string[] lines = Lines(Encoding.UTF8.GetString(output));
        return code == 0 ? lines : throw new InputException(child.TimedOut
            ? $"{command[0]} did not end in {settings.Timeout.TotalSeconds} s; last heard: {Last(lines)}"
            : $"{command[0]} ended with code {code}: {Last([.. lines, .. Lines(errors)])}");
    }

    private static string[] Lines(string text) =>
        text.Split('\n', StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries);

    private static string Last(string[] lines) =>
        lines.Length == 0 ? "nothing" : string.Join(" | ", lines.TakeLast(6).Select(line => line[..Math.Min(line.Length, 120)]));
}
