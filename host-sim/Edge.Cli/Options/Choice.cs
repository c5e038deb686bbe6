using System.CommandLine;

namespace Edge.Cli.Options;

/// <summary>An option that takes one of a few values by name, in any letter case.</summary>
internal sealed class Choice<T> : Option<string>
{
    private readonly Dictionary<string, T> _byName;

    public Choice(string option, string description, IReadOnlyList<T> values, Func<T, string> nameOf, T usual)
        : base(option)
    {
        string[] names = [.. values.Select(nameOf)];
        _byName = values.ToDictionary(nameOf, StringComparer.OrdinalIgnoreCase);
        Description = description;
        HelpName = string.Join('|', names);
        DefaultValueFactory = _ => nameOf(usual);
        CustomParser = result => result.Tokens[0].Value is var name && _byName.ContainsKey(name)
            ? name
            : CommonOptions.Refuse<string>(result, CommonOptions.Unknown(option, name, names));
    }

    public T Chosen(ParseResult given) => _byName[given.GetRequiredValue(this)];
}
