using System.Globalization;
using System.Runtime.InteropServices;
using Edge.Codes;
using Edge.Physics;

namespace Edge.Formats.Wmo;

/// <summary>Our end of one <see cref="Worker"/>. Left alone, it ends when this process does.</summary>
internal sealed class CodesProcess : IDisposable
{
    private const string NoLibrary = "BUFR and GRIB need ECMWF's ecCodes library: run 'sudo apt install libeccodes0' "
        + $"(macOS: 'brew install eccodes'), or set {Native.PathVariable} to its file";

    private const string TimeoutVariable = "EDGE_RO_ECCODES_TIMEOUT_S";
    private const double LongestStartS = 30;

    private static readonly double LongestRequestS =
        double.TryParse(Environment.GetEnvironmentVariable(TimeoutVariable), CultureInfo.InvariantCulture, out double givenS)
        && givenS > 0 ? Math.Min(givenS, Worker.LongestRequestS) : Worker.LongestRequestS;

    private readonly ChildProcess _process;
    private readonly BinaryWriter _requests;
    private readonly BinaryReader _replies;

    private CodesProcess(ChildProcess process)
    {
        _process = process;
        _requests = new BinaryWriter(new BufferedStream(process.Input));
        _replies = new BinaryReader(new BufferedStream(process.Output));
    }

    /// <exception cref="InputException">It does not start, or finds no library.</exception>
    public static CodesProcess Start()
    {
        string program = Path.Join(AppContext.BaseDirectory, $"{typeof(Worker).Assembly.GetName().Name}.dll");
        string host = Path.GetFullPath(Path.Join(RuntimeEnvironment.GetRuntimeDirectory(), "..", "..", "..", "dotnet"));

        // With diagnostics, a crash would leave the debugger's pipes behind in the temporary folder.
        CodesProcess started = new(new ChildProcess([host, program], null, ("DOTNET_EnableDiagnostics", "0")));
        bool? loaded = started.Within<bool?>(Math.Min(LongestStartS, LongestRequestS), () => started._replies.ReadBoolean());
        if (loaded == true)
        {
            return started;
        }

        started.Dispose();
        throw new InputException(loaded is null ? $"BUFR and GRIB need '{host} {program}', which does not start" : NoLibrary);
    }

    /// <summary>Null if the process has died, and has been disposed of.</summary>
    /// <exception cref="InputException">It hung, and was stopped.</exception>
    public CodesReply? Ask(CodesRequest request) => Within(LongestRequestS, () =>
    {
        request.Write(_requests);
        _requests.Flush();
        return CodesReply.Read(_replies);
    });

    public void Dispose() => _process.Dispose();

    private T? Within<T>(double limitS, Func<T> talk)
    {
        _process.KillAfter(TimeSpan.FromSeconds(limitS));
        try
        {
            T answer = talk();
            _process.KillAfter(Timeout.InfiniteTimeSpan);
            return answer;
        }
        catch (IOException)
        {
            Dispose();
            return _process.TimedOut ? throw new InputException($"ecCodes did not answer in {limitS} s, and was stopped") : default;
        }
    }
}
