namespace Edge.Reports.Pages;

/// <summary>The small parts that pages are made of, each with its rule in page.css.</summary>
internal static class Blocks
{
    public static Html Heading(string text) => Html.Of($"<h3>{text}</h3>");

    public static Html Note(string text) => Html.Of($"""<p class="note">{text}</p>""");

    /// <summary>A heading over figures or tables, side by side as far as the screen allows, and a note under them.</summary>
    public static Html Panel(string heading, IEnumerable<Html> parts, string note) =>
        Html.Of($"""<div class="panel">{Heading(heading)}<div class="grid">{parts}</div>{Note(note)}</div>""");

    /// <summary>Headline values in a row.</summary>
    public static Html Tiles(IEnumerable<Fact> facts) => Html.Of($"""<dl class="tiles">{facts.Select(Entry)}</dl>""");

    /// <summary>Lesser values in columns.</summary>
    public static Html Facts(IEnumerable<Fact> facts) => Html.Of($"""<dl class="facts">{facts.Select(Entry)}</dl>""");

    /// <summary>A word on a colour; the word carries the meaning.</summary>
    public static Html Badge(string word, Tone tone) =>
        Html.Of($"""<span class="badge {tone.ToString().ToLowerInvariant()}">{word}</span>""");

    private static Html Entry(Fact fact) =>
        Html.Of($"<div><dt>{fact.Name}</dt><dd>{fact.Value}<small>{fact.Detail}</small></dd></div>");
}

internal sealed record Fact(string Name, Html Value, string Detail = "");

internal enum Tone
{
    Plain,
    Fine,
    Caution,
    Bad,
}
