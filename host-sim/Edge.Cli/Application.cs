using System.CommandLine;
using Edge.Cli.Commands;
using Edge.Cli.Commands.Assimilation;
using Edge.Cli.Commands.Bridge;
using Edge.Cli.Commands.Decode;
using Edge.Cli.Commands.Inspect;
using Edge.Cli.Commands.Replay;
using Edge.Cli.Commands.Rig;
using Edge.Cli.Commands.Sensitivity;
using Edge.Cli.Commands.Simulate;
using Edge.Cli.Commands.Uplink;
using Edge.Cli.Commands.Validate;
using Edge.Cli.Shell;

namespace Edge.Cli;

/// <summary>Parses a command line and runs it. Whatever goes wrong ends as one line and an exit code.</summary>
internal static class Application
{
    public static ExitCode Run(string[] arguments, Terminal terminal, CancellationToken stop)
    {
        RootCommand root = new("GNSS radio occultation, retrieved on board. Start with 'edge-ro demo'.")
        {
            new DemoCommand(),
            new ReplayCommand(),
            new InspectCommand(),
            new FeedCommand(),
            new DecodeCommand(), new RefineCommand(),
            new UplinkCommand(),
            new BridgeCommand(),
            new HilCommand(),
            new SimulateCommand(),
            new MoistCommand(),
            new ValidateCommand(),
            new SensitivityCommand(),
            new ForwardCommand(),
            new AssimilateCommand(),
            new ExperimentCommand(),
        };
        if (arguments.Length == 0)
        {
            root.Parse(["--help"]).Invoke(new InvocationConfiguration { Output = terminal.Error });
            return ExitCode.WrongUsage;
        }

        // A file's name may begin with '@'.
        ParseResult given = root.Parse(arguments, new ParserConfiguration { ResponseFileTokenReplacer = null });
        Invocation run = new(terminal, stop);
        try
        {
            Dispatch(given, run);
        }
        catch (UsageException wrong)
        {
            string command = given.CommandResult.Command is Subcommand named ? $"{named.Name} " : "";
            terminal.Complain($"{wrong.Message.TrimEnd('.')}. See 'edge-ro {command}--help'.");
            return ExitCode.WrongUsage;
        }
        catch (Exception fault)
        {
            run.Fail((fault as OutputException)?.Path ?? given.CommandResult.Command.Name, Cause.Of(fault));
        }

        if (stop.IsCancellationRequested && given.CommandResult.Command is not Subcommand { RunsUntilStopped: true })
        {
            terminal.Complain("stopped on request; the files written so far are whole");
            return ExitCode.Interrupted;
        }

        return run.AnyFailed ? ExitCode.SomeFailed : ExitCode.Done;
    }

    private static void Dispatch(ParseResult given, Invocation run)
    {
        if (given.Errors.Count > 0)
        {
            throw new UsageException(given.UnmatchedTokens is [var unknown, ..]
                ? $"'{unknown}' is not a command or option here"
                : given.Errors[0].Message);
        }

        if (given is { Action: null, CommandResult.Command: Subcommand command })
        {
            command.Run(given, run);
        }
        else
        {
            // Help or the version.
            given.Invoke(new InvocationConfiguration { Output = run.Terminal.Output, Error = run.Terminal.Error });
        }
    }
}
