namespace Edge.Cli.Shell;

/// <summary>One run of a command: where it speaks, whether it should stop, and whether anything has failed.</summary>
internal sealed class Invocation(Terminal terminal, CancellationToken stop)
{
    public Terminal Terminal => terminal;

    /// <summary>Once this is set, a command takes on nothing new, finishes what it has, and returns.</summary>
    public CancellationToken Stop => stop;

    public bool AnyFailed { get; private set; }

    public void Fail(string file, string cause)
    {
        AnyFailed = true;
        terminal.Complain($"{file}: {cause}");
    }

    public void Warn(string file, string warning) => terminal.Complain($"{file}: warning: {warning}");

    public void Note(string file, string note) => terminal.Complain($"{file}: note: {note}");
}
