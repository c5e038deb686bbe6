using System.Text.RegularExpressions;
using System.Xml.Linq;

namespace Edge.Build.Tests;

/// <summary>Holds the projects to the layout in docs/design.md.</summary>
public sealed partial class LayoutTests
{
    /// <summary>A project may refer only to those before it in its own list, and to the flight code.</summary>
    private static readonly string[] Flight =
        ["Edge.Numerics", "Edge.Retrieval", "Edge.Navigation", "Edge.Receivers", "Edge.Link", "Edge.Payload"];

    private static readonly string[] Host =
        ["Edge.Physics", "Edge.Codes", "Edge.Formats", "Edge.Replay", "Edge.Simulation", "Edge.Ground", "Edge.Reports", "Edge.Cli"];

    private static readonly string[] ProductFolders = ["shared", "host-sim", "hil", "firmware", "tools"];

    private static readonly Project[] Projects =
    [
        .. from folder in ProductFolders.Append("tests")
           from path in Directory.GetFiles(Path.Join(Repository.Root, folder), "*.csproj", SearchOption.AllDirectories)
           select new Project(folder, path),
    ];

    [Fact]
    public void EachFolderHoldsTheProjectsOfItsList()
    {
        Assert.Equal(Flight.Order(), Names("shared"));
        Assert.Equal(Host.Order(), Names("host-sim"));
    }

    [Fact]
    public void ReferencesFollowTheLayout() => Assert.Empty(
        from project in Projects
        from other in project.References
        where !MayRefer(project, Projects.Single(each => each.Name == other))
        select $"{project.Name} refers to {other}");

    [Fact]
    public void NothingOnARealRecordingsWayIsInTheSimulator() =>
        Assert.DoesNotContain("Edge.Simulation", Reach("Edge.Ground").Concat(Reach("Edge.Reports")));

    [Fact]
    public void EachFriendIsNamedAndRefersToTheProject()
    {
        Assert.DoesNotContain("InternalsVisibleTo", File.ReadAllText(Path.Join(Repository.Root, "Directory.Build.targets")));
        Assert.Empty(
            from project in Projects
            from friend in project.Items("InternalsVisibleTo")
            where Projects.SingleOrDefault(each => each.Assembly == friend) is not { } named
                || !Reach(named.Name).Contains(project.Name)
            select $"{project.Name} names {friend}");
    }

    [Fact]
    public void EachLibraryAndProgramHasItsTests() => Assert.Empty(
        Projects.Where(project => project.Folder != "tests" && project.IsAtTheTop && project.Name != "Edge.Hil.NanoHarness")
            .Select(project => $"{project.Name}.Tests").Except(Names("tests")));

    [Fact]
    public void NoTwoTypesOfTheProductShareAName() => Assert.Empty(
        from project in Projects
        where project.IsAtTheTop && project.Folder != "tests"
        from file in Directory.GetFiles(Path.GetDirectoryName(project.File)!, "*.cs", SearchOption.AllDirectories)
        where !file.Contains("CoreLibrary", StringComparison.Ordinal)
        from name in Declaration().Matches(File.ReadAllText(file)).Select(match => match.Groups[1].Value).Distinct()
        where name != "Program"
        group Path.GetFileName(file) by name into files
        where files.Count() > 1
        select $"{files.Key} in {string.Join(" and ", files)}");

    private static IEnumerable<string> Names(string folder) =>
        Projects.Where(project => project.Folder == folder).Select(project => project.Name).Order();

    private static IEnumerable<string> Reach(string name) =>
        Projects.Single(project => project.Name == name).References.SelectMany(other => Reach(other).Append(other)).Distinct();

    private static bool MayRefer(Project project, Project other) => (project.Folder, other.Folder) switch
    {
        ("shared", "shared") => Flight.IndexOf(other.Name) < Flight.IndexOf(project.Name),
        ("host-sim", "host-sim") => Host.IndexOf(other.Name) < Host.IndexOf(project.Name),
        ("host-sim", "hil") => project.Name == "Edge.Cli",
        ("hil" or "tools", "host-sim") => other.Name != "Edge.Cli",
        ("hil", "hil") or ("firmware", "firmware") or (not "shared", "shared") => true,
        ("tests", _) => !other.Name.EndsWith(".Tests", StringComparison.Ordinal),
        _ => false,
    };

    [GeneratedRegex(
        @"^(?: {4})?(?:public|internal|private|protected)[a-z ]*? (?:record struct|record|class|struct|enum|interface) ([A-Z]\w*)",
        RegexOptions.Multiline)]
    private static partial Regex Declaration();

    private sealed record Project(string Folder, string File)
    {
        private readonly XDocument _xml = XDocument.Load(File);

        public string Name => Path.GetFileNameWithoutExtension(File);

        public string Assembly => _xml.Descendants("AssemblyName").SingleOrDefault()?.Value ?? Name;

        /// <summary>As against a part of a firmware's build, in a folder of that firmware.</summary>
        public bool IsAtTheTop => Path.GetFullPath(Path.Join(File, "..", "..")) == Path.Join(Repository.Root, Folder);

        /// <summary>Every test project refers to the support library, by tests/Directory.Build.props.</summary>
        public IEnumerable<string> References => Items("ProjectReference").Select(path => Path.GetFileNameWithoutExtension(path))
            .Where(name => !name.StartsWith("Edge.Flight", StringComparison.Ordinal))
            .Concat(Name.EndsWith(".Tests", StringComparison.Ordinal) ? ["Edge.TestSupport"] : []);

        public IEnumerable<string> Items(string kind) =>
            _xml.Descendants(kind).SelectMany(item => item.Attribute("Include")?.Value.Split(';') ?? []);
    }
}
