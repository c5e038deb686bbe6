using System.Globalization;
using System.Runtime.InteropServices;
using System.Text.RegularExpressions;
using Edge.Cli.Tests.Boards;

namespace Edge.Cli.Tests;

/// <summary>
/// Runs each <c>sh</c> block of docs/tutorial.md in a shell. The lines of a <c>text</c> block must be among those that the
/// block before it printed, apart from their measurements.
/// </summary>
public sealed class TutorialTests : FileTest
{
    [Fact]
    public void EveryCommandWorksAndPrintsWhatThePageShows()
    {
        string linux = $"linux-{RuntimeInformation.OSArchitecture}".ToLowerInvariant();
        Rig.Require(linux);
        Rig.Require("cortex-m7");
        Needs.EcCodesLibrary();
        Needs.Program("bufr_ls");
        Scratch.Script("edge-ro", $"exec {string.Join(' ', EdgeRo.Apart().Select(word => $"'{word}'"))} \"$@\"");
        string firmware = Path.Join(Repository.Root, "artifacts", "firmware", linux);
        string path = $"PATH={Scratch.Path}:{firmware}:{Environment.GetEnvironmentVariable("PATH")}";

        string printed = "";
        List<double> scattersK = [];
        string page = File.ReadAllText(Path.Join(Repository.Root, "docs", "tutorial.md"));
        foreach (Match block in Regex.Matches(page, @"(?ms)^```(sh|text)\n(.*?)^```"))
        {
            string content = block.Groups[2].Value;
            if (block.Groups[1].Value == "text")
            {
                Assert.All(Lines(content), line => Assert.Contains(line, Lines(printed)));
                continue;
            }

            Outcome outcome = Tool.RunIn(Scratch.Path, "env", path, "sh", "-ec", content);
            Assert.True(outcome is (0, _, ""), $"{content}exits {outcome.ExitCode}: {outcome.Output}{outcome.Error}");
            printed = outcome.Output;
            scattersK.AddRange(Regex.Matches(printed, @"(?m)^25–35 km: .* ± ([\d.]+) K$")
                .Select(band => double.Parse(band.Groups[1].Value, CultureInfo.InvariantCulture)));
        }

        // What the page says in words.
        Assert.Equal(2, scattersK.Count);
        Assert.InRange(scattersK[1], 0, scattersK[0] / 3);
        Assert.Equal(4, Directory.GetFiles(Scratch["compact"], "*.pkt").Count(packet => new FileInfo(packet).Length <= 340));
    }

    /// <summary>Counts of one digit stay as they are.</summary>
    private static string[] Lines(string text) =>
        Regex.Replace(text, @"−?\d[\d.,]*\d", "#").Split('\n', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries);
}
