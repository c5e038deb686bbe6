using Edge.Cli.Shell;

namespace Edge.Cli.Tests;

/// <summary>Runs the command line in this process.</summary>
internal static class EdgeRo
{
    /// <summary>The words that run it in a process of its own, with these variables, as NAME=VALUE.</summary>
    public static string[] Apart(params string[] variables) =>
        ["env", .. variables, "dotnet", Path.Join(AppContext.BaseDirectory, "edge-ro.dll")];

    public static Outcome Run(params string[] arguments) => Run(Stream.Null, arguments, TestContext.Current.CancellationToken);

    public static Outcome Run(Stream input, string[] arguments, CancellationToken stop)
    {
        using StringWriter output = new(), error = new();
        using MemoryStream bytes = new();
        ExitCode code = Application.Run(arguments, new Terminal(output, error, () => input, () => bytes), stop);
        return new Outcome((int)code, output.ToString(), error.ToString()) { Bytes = bytes.ToArray() };
    }
}
