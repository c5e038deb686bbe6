using System.Text.RegularExpressions;

namespace Edge.Build.Tests;

/// <summary>The manual holds together for a reader who has only this repository.</summary>
public sealed class PageTests
{
    private static readonly string Readme = Path.Join(Repository.Root, "README.md");
    private static readonly string[] Manual = Markdown("docs");

    private static readonly string[] Pages =
        [.. Directory.GetFiles(Repository.Root, "*.md"), .. Manual, .. Markdown("firmware", "samples", "tests", "tools")];

    [Fact]
    public void EveryLinkLeadsToAFileAndItsHeading() => Assert.Empty(
        from page in Pages
        from link in Links(page)
        where !Path.Exists(link.File) || (link.Anchor != "" && !Anchors(link.File).Contains(link.Anchor))
        select $"{Path.GetRelativePath(Repository.Root, page)}: {Path.GetRelativePath(Repository.Root, link.File)}#{link.Anchor}");

    [Fact]
    public void EveryPageIsWithinTwoLinksOfTheReadme()
    {
        string[] near = [.. Links(Readme).Select(link => link.File).Intersect(Pages)];

        Assert.Empty(Manual.Except(near).Except(near.SelectMany(Links).Select(link => link.File)));
    }

    [Fact]
    public void NoPageReliesOnAFolderBesideTheCheckout() =>
        Assert.DoesNotContain(Pages, page => Regex.IsMatch(File.ReadAllText(page), @"(?<![(/])\.\./shared"));

    private static string[] Markdown(params string[] folders) =>
        [.. folders.SelectMany(folder => Directory.GetFiles(Path.Join(Repository.Root, folder), "*.md", SearchOption.AllDirectories))];

    private static string Prose(string page) => Regex.Replace(File.ReadAllText(page), "(?ms)^```.*?^```", "");

    private static IEnumerable<(string File, string Anchor)> Links(string page) =>
        from link in Regex.Matches(Prose(page), @"\]\((?!\w+:)([^)#]*)#?([^)]*)\)")
        let file = link.Groups[1].Value
        select (file == "" ? page : Path.GetFullPath(file, Path.GetDirectoryName(page)!), link.Groups[2].Value);

    /// <summary>As GitHub makes them from the headings.</summary>
    private static IEnumerable<string> Anchors(string page) =>
        from heading in Regex.Matches(Prose(page), "(?m)^#+ (.*)$")
        select Regex.Replace(heading.Groups[1].Value.ToLowerInvariant(), @"[^\w -]", "").Replace(' ', '-');
}
