using System.CommandLine;
using System.Globalization;
using Edge.Cli.Shell;
using Edge.Formats.Backgrounds;
using Edge.Formats.Weather;

namespace Edge.Cli.Options;

/// <summary>Chooses among the members of an ensemble, for every command that reads backgrounds.</summary>
internal sealed class MemberOption : Option<EnsembleChoice>
{
    public MemberOption()
        : base("--member")
    {
        Description = "What to take of a model's ensemble [default: the control if there is one, else the mean]";
        HelpName = "control|mean|N";
        CustomParser = result => result.Tokens[0].Value.ToLowerInvariant() switch
        {
            "control" => new EnsembleChoice(Control: true),
            "mean" => new EnsembleChoice(Mean: true),
            var text when int.TryParse(text, NumberStyles.None, CultureInfo.InvariantCulture, out int number) => new(Number: number),
            var text => CommonOptions.Refuse<EnsembleChoice>(result, $"--member takes control, mean or a number, not '{text}'"),
        };
    }

    /// <summary>Opens backgrounds, and says what was taken of each ensemble.</summary>
    public BackgroundSet Open(ParseResult given, Invocation run, IEnumerable<string> paths, Action<string, string> fail)
    {
        EnsembleChoice? choice = given.GetValue(this);
        return BackgroundSource.Open(
            paths, fail, choice, (file, note) => run.Note(file, choice is null ? $"{note}; --member chooses another" : note));
    }
}
