using System.Globalization;
using System.Text.RegularExpressions;

namespace Edge.Formats.Text;

/// <summary>Reads numbers written with a decimal point or a decimal comma, with or without marks between the thousands.</summary>
internal static partial class NumberSpelling
{
    private static readonly HashSet<string> MissingWords =
        new(["", "nan", "-nan", "na", "n/a", "#n/a", "null", "none", "-"], StringComparer.OrdinalIgnoreCase);

    /// <summary>The decimal mark that a field gives away, or null: <c>1,234</c> could be read either way.</summary>
    public static char? DecimalMarkOf(string field) =>
        (TryParse(field, '.', out _), TryParse(field, ',', out _)) switch
        {
            (true, false) => '.',
            (false, true) => ',',
            _ => null,
        };

    /// <summary>NaN for an empty field or a word for a missing value.</summary>
    public static bool TryParse(string field, char decimalMark, out double value)
    {
        if (decimalMark == '.' && double.TryParse(field, NumberStyles.Float, CultureInfo.InvariantCulture, out value))
        {
            return !double.IsInfinity(value);
        }

        value = double.NaN;
        if (MissingWords.Contains(field))
        {
            return true;
        }

        string text = field.Replace('−', '-');
        Match grouped = Grouped().Match(text);
        if (grouped.Success && grouped.Groups["mark"].ValueSpan[0] != decimalMark)
        {
            text = grouped.Value.Replace(grouped.Groups["mark"].Value, "", StringComparison.Ordinal) + text[grouped.Length..];
        }

        return !text.Contains(decimalMark == '.' ? ',' : '.')
            && double.TryParse(text.Replace(decimalMark, '.'), NumberStyles.Float, CultureInfo.InvariantCulture, out value)
            && double.IsFinite(value);
    }

    [GeneratedRegex(@"^[+-]?[1-9][0-9]{0,2}(?<mark>[.,'’ \u00A0\u202F])[0-9]{3}(\k<mark>[0-9]{3})*(?=$|[.,])")]
    private static partial Regex Grouped();
}
