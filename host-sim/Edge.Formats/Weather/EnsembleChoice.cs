using Edge.Physics;

namespace Edge.Formats.Weather;

/// <summary>Which run of an ensemble a field is from.</summary>
/// <param name="Number">As the file counts them.</param>
/// <param name="MarkedAsControl">Whether the file calls it unperturbed.</param>
internal readonly record struct EnsembleMember(int Number, bool MarkedAsControl = false)
{
    /// <summary>The mean that the centre has formed.</summary>
    public static EnsembleMember Mean => new(-1);
}

/// <summary>What to take of an ensemble. With nothing set: the control, else a run outside the ensemble, else the mean.</summary>
internal sealed record EnsembleChoice(bool Control = false, bool Mean = false, int? Number = null)
{
    public static EnsembleChoice Usual { get; } = new();

    /// <summary>The fields that serve, and what to tell the user if there was anything to choose from.</summary>
    /// <param name="fields">All of one valid time.</param>
    /// <exception cref="InputException">What was asked for is not there.</exception>
    public (StoredField[] Fields, string? Note) Apply(StoredField[] fields)
    {
        EnsembleMember?[] runs = [.. fields.Where(field => field.Label.IsAloft).Select(field => field.Label.Member).Distinct()];
        EnsembleMember[] members = [.. runs.OfType<EnsembleMember>().Where(member => member != EnsembleMember.Mean)];
        int[] numbers = [.. members.Select(member => member.Number).Distinct().Order()];
        int? control = members.Where(member => member.MarkedAsControl).ToArray() is [var marked] ? marked.Number
            : numbers.Contains(0) ? 0
            : null;
        string held = numbers switch
        {
            [] => runs.Contains(EnsembleMember.Mean) ? "an ensemble's mean" : "no ensemble",
            [int only] => $"ensemble member {only}",
            _ => $"{numbers.Length} ensemble members, numbered {numbers[0]} to {numbers[^1]}",
        };

        // Fields of the ground may come from outside the ensemble, and ERA5 calls its only run member 0.
        // Of two fields alike, the earlier is used.
        bool IsCommon(FieldLabel label) => !label.IsAloft && (label.Member is null || (numbers is [] && label.Member?.Number == 0));
        StoredField[] WithGround(IEnumerable<StoredField> chosen) => [.. chosen, .. fields.Where(field => IsCommon(field.Label))];
        (StoredField[], string?) Run(int? number, string name) => (
            WithGround(fields.Where(field => field.Label.Member?.Number == number)),
            runs.Length > 1 ? $"it holds {held}; {name} is used" : null);
        InputException Lack(string what) =>
            new($"for {fields[0].Label.ValidUtc:yyyy-MM-dd HH:mm} UTC the model has no {what}: it holds {held}");

        return Number is int asked ? (numbers.Contains(asked) ? Run(asked, $"member {asked}") : throw Lack($"member {asked}"))
            : !Mean && control is not null ? Run(control, $"the control (member {control})")
            : runs.Contains(null) && (!Mean || runs.Length == 1) ? Run(null, "the run outside the ensemble")
            : Control ? throw Lack("control")
            : runs.Contains(EnsembleMember.Mean) ? Run(EnsembleMember.Mean.Number, "the centre's own mean")
            : numbers is [int alone] ? Run(alone, $"member {alone}")
            : (WithGround(Means(fields, numbers.Length)), $"it holds {held}; their mean is used");
    }

    // A field that some members lack is left out, or the mean would be of other members from level to level.
    private static IEnumerable<StoredField> Means(StoredField[] fields, int count) => fields
        .Where(field => field.Label.Member is { Number: >= 0 })
        .GroupBy(field => (field.Label.Quantity, field.Label.Level))
        .Select(alike => alike.OrderBy(field => field.Label.Lead).DistinctBy(field => field.Label.Member?.Number).ToArray())
        .Where(parts => parts.Length == count)
        .Select(parts => StoredField.Combined(parts, 0, (sum, value) => sum + (double)value / count));
}
