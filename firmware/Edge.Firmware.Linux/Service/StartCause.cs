using Edge.Firmware.Linux.Store;
using Edge.Payload;

namespace Edge.Firmware.Linux.Service;

/// <summary>Works out why the payload has started, from what systemd and the store remember of the run before.</summary>
internal static class StartCause
{
    /// <param name="serviceResult">systemd's <c>SERVICE_RESULT</c> for the run before, if there was one in this boot.</param>
    /// <param name="last">What that run left in the store.</param>
    /// <param name="boot">The kernel's identifier of this boot.</param>
    public static ResetCause Judge(string? serviceResult, RunNote? last, Guid boot) => (serviceResult, last) switch
    {
        ("watchdog", _) => ResetCause.Watchdog,
        ("oom-kill", _) => ResetCause.Allocation,
        ("success", _) => ResetCause.Requested,
        ({ Length: > 0 }, _) => ResetCause.Fault,
        (_, null) => ResetCause.Unknown,
        (_, { } note) when note.Boot != boot => ResetCause.PowerOn,
        (_, { Stopped: true }) => ResetCause.Requested,
        _ => ResetCause.Fault,
    };

    /// <summary>Tells a power cut from a shutdown: 1 after a clean stop, 2 after any other, and 0 with no record.</summary>
    public static int Detail(RunNote? last) => last is null ? 0 : last.Stopped ? 1 : 2;

    public static Guid ReadBootId() => Guid.TryParse(ReadLine("/proc/sys/kernel/random/boot_id"), out Guid boot) ? boot : Guid.Empty;

    /// <summary>The unit writes the result to a file after each run.</summary>
    public static string? ReadServiceResult() =>
        Environment.GetEnvironmentVariable("EDGE_RO_RESULT_FILE") is { Length: > 0 } path ? ReadLine(path) : null;

    private static string? ReadLine(string path)
    {
        try
        {
            return File.ReadAllText(path).Trim();
        }
        catch (Exception e) when (e is IOException or UnauthorizedAccessException)
        {
            return null;
        }
    }
}
