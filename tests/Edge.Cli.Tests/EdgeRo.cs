using System.Diagnostics;
using Edge.Cli.Shell;

namespace Edge.Cli.Tests;

/// <summary>Runs the command line in this process, and other programs outside it.</summary>
internal static class EdgeRo
{
    public static Outcome Run(params string[] arguments) => Run(Stream.Null, arguments, TestContext.Current.CancellationToken);

    public static Outcome Run(Stream input, string[] arguments, CancellationToken stop)
    {
        using StringWriter output = new(), error = new();
        using MemoryStream bytes = new();
        ExitCode code = Application.Run(arguments, new Terminal(output, error, () => input, () => bytes), stop);
        return new Outcome((int)code, output.ToString(), error.ToString()) { Bytes = bytes.ToArray() };
    }

    public static Outcome Start(string program, string folder, params string[] arguments)
    {
        using Process process = Process.Start(new ProcessStartInfo(program, arguments)
        {
            WorkingDirectory = folder,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        })!;
        Task<string> error = process.StandardError.ReadToEndAsync();
        string output = process.StandardOutput.ReadToEnd();
        process.WaitForExit();
        return new Outcome(process.ExitCode, output, error.Result);
    }
}

internal sealed record Outcome(int ExitCode, string Output, string Error)
{
    /// <summary>What went to standard output as bytes.</summary>
    public byte[] Bytes { get; init; } = [];

    public string[] ErrorLines => Error.Split(Environment.NewLine)[..^1];

    /// <summary>Exit 0, and nothing on standard error.</summary>
    public Outcome Quietly()
    {
        Assert.Equal((0, ""), (ExitCode, Error));
        return this;
    }

    /// <summary>Exit 1, with one line that gives the file and the cause.</summary>
    public void FailedOn(string file, string cause)
    {
        string line = Assert.Single(ErrorLines);
        Assert.StartsWith($"edge-ro: {file}: ", line);
        Assert.Contains(cause, line[$"edge-ro: {file}: ".Length..]);
        Assert.Equal(1, ExitCode);
    }
}
