using System.CommandLine;
using Edge.Cli.Shell;

namespace Edge.Cli.Commands;

/// <summary>A command of edge-ro. It reports failures through the invocation, from which the exit code follows.</summary>
internal abstract class Subcommand : Command
{
    protected Subcommand(string name, string description)
        : base(name, description)
    {
    }

    /// <summary>A request to stop is then its usual end, and no interruption.</summary>
    public virtual bool RunsUntilStopped => false;

    /// <exception cref="UsageException">The options do not go together.</exception>
    /// <exception cref="OutputException">There is nowhere to write.</exception>
    public abstract void Run(ParseResult given, Invocation run);

    protected void AddOptions(params IEnumerable<Option> options)
    {
        foreach (Option option in options)
        {
            Add(option);
        }
    }
}
