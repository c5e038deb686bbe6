using System.ComponentModel;
using System.Diagnostics;
using Edge.Physics;

namespace Edge.Hil.Nano;

/// <summary>Runs the interpreter or the converter to its end.</summary>
internal static class Tool
{
    /// <returns>The lines of its standard output.</returns>
    /// <exception cref="InputException">It did not start, did not end in time, or failed.</exception>
    public static string[] Run(string program, IEnumerable<string> arguments, string folder, TimeSpan timeout)
    {
        using Process process = Start(new ProcessStartInfo(program, arguments)
        {
            WorkingDirectory = folder,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        });
        Task<string> output = process.StandardOutput.ReadToEndAsync();
        Task<string> errors = process.StandardError.ReadToEndAsync();
        if (!process.WaitForExit(timeout))
        {
            process.Kill(entireProcessTree: true);
            throw new InputException($"{program} did not end in {timeout.TotalSeconds} s; last heard: {Last(Lines(output.Result))}");
        }

        return process.ExitCode == 0
            ? Lines(output.Result)
            : throw new InputException($"{program} ended with code {process.ExitCode}: {Last(Lines(output.Result + errors.Result))}");
    }

    /// <summary>The end of some output, as one short line.</summary>
    public static string Last(string[] lines) =>
        lines.Length == 0 ? "nothing" : string.Join(" | ", lines.TakeLast(6).Select(line => line[..Math.Min(line.Length, 120)]));

    private static string[] Lines(string text) =>
        text.Split('\n', StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries);

    private static Process Start(ProcessStartInfo start)
    {
        try
        {
            return Process.Start(start)!;
        }
        catch (Win32Exception failure)
        {
            string cause = new Win32Exception(failure.NativeErrorCode).Message;
            throw new InputException($"{start.FileName} cannot be started: {cause}", failure);
        }
    }
}
