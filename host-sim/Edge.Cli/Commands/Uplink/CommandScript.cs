using System.Globalization;
using Edge.Cli.Options;
using Edge.Cli.Shell;
using Edge.Formats.Text;
using Edge.Link.Control;
using Edge.Link.Framing;
using Edge.Replay.Stations;
using Edge.Retrieval;

namespace Edge.Cli.Commands.Uplink;

/// <summary>One thing to send: a command, or the acknowledgement of every profile in a file.</summary>
internal sealed record ScriptStep(CommandPacket? Command, string? ProfilesPath = null);

/// <summary>Reads words such as <c>set TimeoutS 45 resend all</c>. A verb takes the words up to the next verb.</summary>
internal static class CommandScript
{
    public const string Grammar = "ping | get [NAME...] | set NAME VALUE | mode [MODE] | resend all|COUNT... "
        + "| acknowledge FILE|DIR... | self-test | housekeeping | finish | check-store | renew-store";

    private static readonly string[] Verbs =
        ["ping", "get", "set", "mode", "resend", "acknowledge", "self-test", "housekeeping", "finish", "check-store", "renew-store"];

    /// <exception cref="UsageException">A word is wrong, or a value out of range.</exception>
    public static List<ScriptStep> Parse(string[] words)
    {
        List<ScriptStep> steps = [];
        for (int at = 0; at < words.Length;)
        {
            string verb = words[at++];

            // "mode" is a parameter's name too.
            int named = verb is "get" or "set" && words.ElementAtOrDefault(at) == "mode" ? 1 : 0;
            string[] operands = [.. words.Skip(at).TakeWhile((word, index) => index < named || !Verbs.Contains(word))];
            steps.AddRange(Steps(verb, operands));
            at += operands.Length;
        }

        return steps;
    }

    private static IEnumerable<ScriptStep> Steps(string verb, string[] operands) => (verb, operands) switch
    {
        ("ping", []) => [Step(Opcode.Ping)],
        ("get", []) => Enum.GetValues<Parameter>().Select(Get),
        ("get", _) => operands.Select(Named).Select(Get),
        ("set", [var name, var value]) => [Set(Named(name), value)],
        ("mode", []) => [Get(Parameter.Mode)],
        ("mode", [var mode]) => [Set(Parameter.Mode, mode)],
        ("resend", ["all"]) => [Step(Opcode.Resend, CommandPacket.AllProfiles)],
        ("resend", [_, ..]) => operands.Select(count => Step(Opcode.Resend, Number("resend", count, 0, Frame.SequenceMask))),
        ("acknowledge", [_, ..]) => operands.Select(path => new ScriptStep(null, path)),
        ("self-test", []) => [Step(Opcode.SelfTest)],
        ("housekeeping", []) => [Step(Opcode.SendHousekeeping)],
        ("finish", []) => [Step(Opcode.Finish)],
        ("check-store", []) => [Step(Opcode.CheckStore)],
        ("renew-store", []) => [Step(Opcode.RenewStore)],
        _ => throw new UsageException($"{OneLine.Quoted(string.Join(' ', [verb, .. operands]))} is not one of: {Grammar}"),
    };

    private static ScriptStep Step(Opcode opcode, int key = 0, int value = 0) =>
        new(new() { Opcode = opcode, Key = key, Value = value });

    private static ScriptStep Get(Parameter parameter) => Step(Opcode.GetParameter, (int)parameter);

    private static ScriptStep Set(Parameter parameter, string value) => Step(
        Opcode.SetParameter,
        (int)parameter,
        parameter switch
        {
            Parameter.Mode => Mode(value),
            Parameter.Product when !int.TryParse(value, CultureInfo.InvariantCulture, out _) =>
                OneOf("product", value, Enum.GetValues<Product>().ToDictionary(product => product.Name(), product => (int)product)),
            _ => Number($"{parameter}", value, ParameterLimits.Least(parameter), ParameterLimits.Most(parameter)),
        });

    private static int Mode(string name)
    {
        Dictionary<string, int> modes = Enum.GetValues<RetrievalMode>().ToDictionary(mode => mode.Name(), mode => (int)mode);
        modes[TelemetryWords.ReceiversMode] = ParameterLimits.ReceiversMode;
        return OneOf("mode", name, modes);
    }

    private static int OneOf(string what, string name, Dictionary<string, int> numbers) =>
        numbers.TryGetValue(name.ToLowerInvariant(), out int number)
            ? number
            : throw new UsageException(CommonOptions.Unknown(what, name, [.. numbers.Keys]));

    /// <summary>In any letter case, with or without hyphens or underscores between its words.</summary>
    private static Parameter Named(string name)
    {
        string[] names = Enum.GetNames<Parameter>();
        string bare = string.Concat(name.Where(letter => letter is not ('-' or '_')));
        return names.FirstOrDefault(known => known.Equals(bare, StringComparison.OrdinalIgnoreCase)) is string found
            ? Enum.Parse<Parameter>(found)
            : throw new UsageException($"there is no parameter {OneLine.Quoted(name)}; choose from {string.Join(", ", names)}");
    }

    private static int Number(string what, string text, int least, int most) =>
        int.TryParse(text, CultureInfo.InvariantCulture, out int value) && value >= least && value <= most
            ? value
            : throw new UsageException($"{what} takes a whole number from {least} to {most}, not {OneLine.Quoted(text)}");
}
