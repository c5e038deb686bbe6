namespace Edge.Firmware.Linux;

/// <summary>One line at a time on standard error, which under systemd is the journal.</summary>
internal static class Log
{
    public static void Warning(string message) => Error("warning: " + message);

    public static void Error(string message)
    {
        try
        {
            Console.Error.WriteLine("edge-ro-payload: " + message.ReplaceLineEndings(" "));
        }
        catch (Exception e) when (e is IOException or UnauthorizedAccessException)
        {
            // A log that is full or closed must not stop the payload.
        }
    }
}
