using System.Xml.Linq;
using Edge.Definitions.Model;
using Edge.Definitions.Writers;

namespace Edge.Definitions.Tests;

/// <summary>Edge.Link.Tests holds what the files say against the product.</summary>
public class DefinitionFilesTests
{
    [Fact]
    public void TheCommittedFilesAreTheGenerators() => Assert.All(DefinitionFiles.All, file => Assert.True(
        file.Value == File.ReadAllText(Path.Join(Repository.Root, "docs", file.Key)).ReplaceLineEndings("\n"),
        $"docs/{file.Key} is out of date: run 'make definitions'."));

    [Fact]
    public void EveryReleasedNameIsStillThere() => Assert.Empty(
        File.ReadLines(Path.Join(Repository.Root, "tests/Edge.Definitions.Tests/Samples/v1/xtce-names.txt")).Except(
            XElement.Parse(DefinitionFiles.All["edge-ro.xtce.xml"]).Descendants()
                .Select(element => $"{element.Name.LocalName} {element.Attribute("name")?.Value}")));

    [Fact]
    public void TwoFieldsOfOneNameMustBeTheSame()
    {
        PacketLayout clashing = new("Packet", null, FieldType.U(8).Named("Count"), FieldType.U(16).Named("Count"));

        Assert.Contains("Count", Assert.Throws<ArgumentException>(() => XtceWriter.Write(clashing, [], [])).Message);
    }
}
