using System.Text.RegularExpressions;
using Xunit.Sdk;

namespace Edge.Build.Tests;

/// <summary>Rules that no analyzer holds.</summary>
public sealed class SourceRuleTests
{
    private const string Commands =
        "demo|replay|inspect|feed|decode|refine|command|bridge|hil|simulate|moist|validate|sensitivity|forward|assimilate|experiment";

    [Fact]
    public void NoLibraryMessageNamesAFlagOrACommand()
    {
        // A title that is only "edge-ro COMMAND" tells who wrote a file, and gives no advice.
        const string Advice = $@"--[a-z]|edge-ro ({Commands})[^""]|'({Commands})[' ]|\b({Commands}) (reads|writes|takes|makes)\b";
        string[] commandLines = ["host-sim/Edge.Cli/", "firmware/Edge.Firmware.Linux/CommandLine.cs"];
        string[] launchers = ["hil/Edge.Hil/Boards/LinuxBoard.cs", "host-sim/Edge.Formats/ChildProcess.cs"];

        Assert.Empty(
            from line in Lines("shared", "firmware", "host-sim", "hil")
            where !commandLines.Any(line.File.StartsWith)
            let text = launchers.Contains(line.File) ? Regex.Replace(line.Text, @"""--[a-z-]*""", "") : line.Text
            where Regex.IsMatch(text, $@""".*({Advice})")
            select line);
    }

    [Theory]
    [InlineData(@"\bProcess\.Start\(|new Process\b", "host-sim/Edge.Formats/ChildProcess.cs")]
    [InlineData(@"Assert\.Skip|\bSkip(When|Unless)? = |Explicit = true", "tests/Edge.TestSupport/Needs.cs")]
    public void OnlyOneFileDoesIt(string pattern, string file) => Assert.Equal(
        [file],
        Lines("shared", "firmware", "host-sim", "hil", "tools", "tests")
            .Where(line => Regex.IsMatch(line.Text, pattern) && !line.File.EndsWith("/SourceRuleTests.cs", StringComparison.Ordinal))
            .Select(line => line.File)
            .Distinct());

    [Fact]
    public void NoTestProjectBorrowsAnothersFiles() => Assert.DoesNotContain(Lines("tests"), line =>
        Regex.Matches(line.Text, @"(?<=[""/])Edge\.[\w.]+\.Tests\b")
            .Any(name => !line.File.StartsWith($"tests/{name}/", StringComparison.Ordinal)));

    [Fact]
    public void WhatIsSkippedElsewhereFailsInCi()
    {
        Assert.IsType<SkipException>(Thrown(() => Needs.That(false, "It is missing.", ci: null)));
        Assert.IsType<TrueException>(Thrown(() => Needs.That(false, "It is missing.", ci: "true")));
        Assert.Null(Thrown(() => Needs.That(true, "It is missing.", ci: "true")));
    }

    [Fact]
    public void TheReferenceDataMayBeAnywhere()
    {
        Assert.Null(Thrown(() =>
            Assert.Equal(Path.Join(Repository.Root, "docs", "link.md"), Repository.Reference("link.md", "docs"))));
        Assert.IsType<SkipException>(Thrown(() => Repository.Reference("data", "docs")));
    }

    // xUnit's own Record lets a skip through.
    private static Exception? Thrown(Action act)
    {
        try
        {
            act();
            return null;
        }
        catch (Exception thrown)
        {
            return thrown;
        }
    }

    private static IEnumerable<(string File, string Text)> Lines(params string[] folders) =>
        from folder in folders
        from file in Directory.EnumerateFiles(Path.Join(Repository.Root, folder), "*.cs", SearchOption.AllDirectories)
        let name = Path.GetRelativePath(Repository.Root, file).Replace('\\', '/')
        from text in File.ReadLines(file)
        where !text.TrimStart().StartsWith("//", StringComparison.Ordinal)
        select (name, text);
}
