using System.CommandLine;
using Edge.Cli.Batches;
using Edge.Cli.Options;
using Edge.Cli.Outputs;
using Edge.Cli.Shell;
using Edge.Formats.Inputs;
using Edge.Hil.Boards;
using Edge.Link.Control;
using Edge.Physics;
using Edge.Replay.Decoding;
using Edge.Replay.Stations;
using Edge.Replay.Targets;
using Edge.Reports.Pages;

namespace Edge.Cli.Commands.Uplink;

internal sealed class UplinkCommand : Subcommand
{
    private readonly Argument<string[]> _words =
        new("WORD") { Description = CommandScript.Grammar, Arity = ArgumentArity.OneOrMore };
    private readonly Option<string> _target = TargetOptions.One();
    private readonly TargetOptions _reach = new();
    private readonly Option<string> _out =
        CommonOptions.Output("BYTES", "Write the frames for another uplink to send; - is standard output", required: false);

    private readonly Option<string> _save =
        new("--save") { Description = "Write the profiles that come down, as decode does", HelpName = "DIR" };
    private readonly FormatOptions _formats = new();
    private readonly Option<int?> _tag =
        CommonOptions.Number("--tag", "N", "With --out, the first command's tag [default: 1]", 0, (int)ushort.MaxValue);

    public UplinkCommand()
        : base("command", "Send commands to a payload, and show its answers")
    {
        Add(_words);
        AddOptions([_target, _out, _tag, _save, .. _formats.All, .. _reach.All]);
    }

    public override void Run(ParseResult given, Invocation run)
    {
        List<ScriptStep> steps = CommandScript.Parse(given.GetRequiredValue(_words));
        (string? target, string? path, string? save) = (given.GetValue(_target), given.GetValue(_out), given.GetValue(_save));
        string? misuse = (target is null) == (path is null) ? "give either --target or --out"
            : save is not null && (target is null || save.Length == 0) ? "--save needs a folder, and --target"
            : given.GetValue(_tag) is not null && path is null ? "--tag needs --out"
            : path == CommonOptions.StandardStream && run.Terminal.OutputIsScreen
                ? "frames are not for a screen: pipe or redirect standard output"
            : null;
        TargetCatalogue catalogue = misuse is null
            ? _reach.Catalogue(given, target is null ? [] : [target], run.Stop)
            : throw new UsageException(misuse);

        // A file is read when its turn comes, so that it can be one that --save has just written.
        IEnumerable<CommandPacket> commands = steps.Until(run.Stop)
            .SelectMany(step => step.Command is { } command ? [command] : Acknowledgements(step.ProfilesPath!, run));
        if (target is null)
        {
            ProtectedFiles inputs = new(steps.Select(step => step.ProfilesPath).OfType<string>().SelectMany(FilesIn));
            WriteFrames([.. commands], given.GetValue(_tag) ?? 1, path!, inputs, run);
            return;
        }

        ProfileFormat[] formats = _formats.Chosen(given, run);
        ProfileArchive? archive = save is null ? null : new(new OutputFolder(save), formats);
        try
        {
            using Station station = catalogue.Find(target).Open();
            new Conversation(station, target, archive, run).Hold(commands);
        }
        catch (TargetException fault)
        {
            run.Fail(target, Cause.Of(fault));
        }
    }

    private static string[] FilesIn(string path) => Directory.Exists(path)
        ? [.. new[] { OutputKind.Packet, OutputKind.CompactTwin }
            .SelectMany(kind => Directory.GetFiles(path, $"*{kind.Ending}")).Order(StringComparer.Ordinal)]
        : [path];

    private static IEnumerable<CommandPacket> Acknowledgements(string path, Invocation run)
    {
        string[] files = FilesIn(path);
        if (files.Length == 0)
        {
            run.Note(path, $"there is no {OutputKind.Packet.Ending} file in it to acknowledge");
        }

        return files.SelectMany(file =>
        {
            Attempt<CommandPacket[]> read = new Attempt<string>(0, file, file).Then(ReadProfiles).Then(commands =>
            {
                // The board deletes its copy, so the ground's must be on the disk first, whichever run wrote it.
                Disk.Sync(file.EndsWith(OutputKind.Packet.Ending, StringComparison.Ordinal)
                    ? OutputKind.Endings.Select(ending => file[..^OutputKind.Packet.Ending.Length] + ending)
                    : [file]);
                return commands;
            });
            if (read.Failure is string cause)
            {
                run.Fail(file, cause);
            }

            return read.Value ?? [];
        }).DistinctBy(command => (command.Key, command.Value));
    }

    private static CommandPacket[] ReadProfiles(string file) => Unpacking.Guarded(() =>
    {
        using Stream downlink = file.Length > 0 ? Unpacking.OpenFile(file) : throw new FileNotFoundException();
        CommandPacket[] commands =
            [.. new DownlinkDecoder().Read(downlink).Select(each => new LinkPacket(each.Packet).Acknowledgement())];
        return commands.Length > 0 ? commands : throw new InputException("there is no intact profile in it to acknowledge");
    });

    private static void WriteFrames(CommandPacket[] commands, int firstTag, string path, ProtectedFiles inputs, Invocation run)
    {
        foreach ((int index, CommandPacket command) in commands.Index())
        {
            command.Tag = (ushort)(firstTag + index);
        }

        byte[] frames = [.. commands.SelectMany(LinkPacket.Encode)];
        if (path == CommonOptions.StandardStream)
        {
            run.Terminal.OpenOutput().Write(frames);
        }
        else if (frames.Length > 0)
        {
            inputs.RequireFreeFile(path);
            new FileSet().AddNamed(path, stream => stream.Write(frames)).Write();
            if (!ExistingFile.IsStandardOutput(path))
            {
                run.Terminal.Say($"{Words.Count(commands.Length, "command")}, {Words.Bytes(frames.Length)}, in {path}");
            }
        }
    }
}
