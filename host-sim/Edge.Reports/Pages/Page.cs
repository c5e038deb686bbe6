using System.Text;

namespace Edge.Reports.Pages;

/// <summary>The shell of every report: one file that runs no script and fetches nothing.</summary>
internal static class Page
{
    /// <param name="output">Is left open.</param>
    /// <param name="title">Of the page and its window.</param>
    /// <param name="facts">A few short lines about the run, shown under the title.</param>
    /// <param name="body">Written piece by piece, so a long page is never whole in memory.</param>
    public static void Write(Stream output, string title, IEnumerable<string> facts, IEnumerable<Html> body)
    {
        using StreamWriter writer = new(output, new UTF8Encoding(false), leaveOpen: true) { NewLine = "\n" };
        writer.WriteLine(Html.Of($"""
            <!DOCTYPE html>
            <html lang="en">
            <head>
            <meta charset="utf-8">
            <meta name="viewport" content="width=device-width, initial-scale=1">
            <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'; img-src data:">
            <title>{title}</title>
            <style>{Style()}</style>
            </head>
            <body>
            <header><h1>{title}</h1><ul class="run">{facts.Select(fact => Html.Of($"<li>{fact}</li>"))}</ul></header>
            <main>
            """));
        foreach (Html piece in body)
        {
            writer.WriteLine(piece);
        }

        string version = typeof(Page).Assembly.GetName().Version!.ToString(3);
        writer.WriteLine(Html.Of($"</main>\n<footer>Written by edge-ro {version}.</footer>\n</body>\n</html>"));
    }

    private static Html Style()
    {
        using StreamReader reader = new(typeof(Page).Assembly.GetManifestResourceStream("page.css")!);
        return Html.Trusted(reader.ReadToEnd());
    }
}
