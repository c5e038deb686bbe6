using System.Globalization;
using System.Net;
using System.Runtime.CompilerServices;
using System.Text;

namespace Edge.Reports.Pages;

/// <summary>Markup that is safe to write. A string becomes one only by being escaped, so users' text stays text.</summary>
internal readonly struct Html
{
    private readonly string? _markup;

    private Html(string markup) => _markup = markup;

    public static Html Empty => default;

    public static implicit operator Html(string text) =>
        new(WebUtility.HtmlEncode(text.Any(IsUnprintable) ? string.Concat(text.Select(c => IsUnprintable(c) ? '\uFFFD' : c)) : text));

    /// <summary>The template's literal parts are markup. Its holes are escaped, unless they are <see cref="Html"/> already.</summary>
    public static Html Of(Template template) => new(template.ToString());

    /// <summary>For markup that holds nothing of a user's.</summary>
    public static Html Trusted(string markup) => new(markup);

    public override string ToString() => _markup ?? "";

    private static bool IsUnprintable(char c) => char.IsControl(c) && c is not ('\n' or '\r' or '\t');

    [InterpolatedStringHandler]
    internal readonly struct Template(int literalLength, int formattedCount)
    {
        private readonly StringBuilder _markup = new(literalLength + 16 * formattedCount);

        public void AppendLiteral(string markup) => _markup.Append(markup);

        public void AppendFormatted(Html part) => _markup.Append(part.ToString());

        public void AppendFormatted(IEnumerable<Html> parts) => _markup.AppendJoin("", parts);

        public void AppendFormatted(double number, string format = "0.#") =>
            _markup.Append(number.ToString(format, CultureInfo.InvariantCulture));

        public override string ToString() => _markup.ToString();
    }
}
