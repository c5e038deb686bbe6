using System.ComponentModel;
using System.Diagnostics;
using System.Runtime.InteropServices;
using Edge.Codes;
using Edge.Physics;

namespace Edge.Formats.Wmo;

/// <summary>Our end of one <see cref="Worker"/>. Left alone, it ends when this process does.</summary>
internal sealed class CodesProcess : IDisposable
{
    private const string NoLibrary = "BUFR and GRIB need ECMWF's ecCodes library: run 'sudo apt install libeccodes0' "
        + $"(macOS: 'brew install eccodes'), or set {Native.PathVariable} to its file";

    private readonly Process _process;
    private readonly BinaryWriter _requests;
    private readonly BinaryReader _replies;

    private CodesProcess(Process process)
    {
        _process = process;
        _requests = new BinaryWriter(new BufferedStream(process.StandardInput.BaseStream));
        _replies = new BinaryReader(new BufferedStream(process.StandardOutput.BaseStream));

        // What the library prints is read and dropped.
        process.BeginErrorReadLine();
    }

    /// <exception cref="InputException">It does not start, or finds no library.</exception>
    public static CodesProcess Start()
    {
        string program = Path.Join(AppContext.BaseDirectory, $"{typeof(Worker).Assembly.GetName().Name}.dll");
        string host = Path.GetFullPath(Path.Join(RuntimeEnvironment.GetRuntimeDirectory(), "..", "..", "..", "dotnet"));
        ProcessStartInfo how = new(host, [program])
        {
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
            RedirectStandardError = true,

            // Or a crash would leave the debugger's pipes behind in the temporary folder.
            Environment = { ["DOTNET_EnableDiagnostics"] = "0" },
        };
        CodesProcess? started = null;
        try
        {
            started = new CodesProcess(Process.Start(how)!);
            if (started._replies.ReadBoolean())
            {
                return started;
            }
        }
        catch (Exception fault) when (fault is IOException or Win32Exception)
        {
            started?.Dispose();
            throw new InputException($"BUFR and GRIB need '{host} {program}', which does not start", fault);
        }

        started.Dispose();
        throw new InputException(NoLibrary);
    }

    /// <summary>Null if the process has died.</summary>
    public CodesReply? Ask(CodesRequest request)
    {
        try
        {
            request.Write(_requests);
            _requests.Flush();
            return CodesReply.Read(_replies);
        }
        catch (IOException)
        {
            return null;
        }
    }

    public void Dispose()
    {
        _process.Kill();
        _replies.Dispose();
        _process.StandardInput.BaseStream.Dispose();
        _process.Dispose();
    }
}
