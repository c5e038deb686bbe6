namespace Edge.Cli.Shell;

internal enum ExitCode
{
    Done = 0,

    /// <summary>An input failed or was rejected, and the rest are done.</summary>
    SomeFailed = 1,
    WrongUsage = 2,

    /// <summary>What a shell reports for Ctrl-C.</summary>
    Interrupted = 130,
}
