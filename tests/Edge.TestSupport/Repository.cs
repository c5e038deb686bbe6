namespace Edge.TestSupport;

/// <summary>Finds the checkout, and the reference material that may lie beside it.</summary>
internal static class Repository
{
    public static string Root { get; } = FindRoot();

    public static string Sample(string name) => Path.Join(Root, "tests", "Edge.TestSupport", "Samples", name);

    /// <summary>
    /// A path in the folder that EDGE_RO_REFERENCE_DATA names, from the root; or else in <c>../shared</c>.
    /// The test is reported as skipped when it is not there.
    /// </summary>
    public static string Reference(string relativePath) =>
        Reference(relativePath, Environment.GetEnvironmentVariable("EDGE_RO_REFERENCE_DATA"));

    public static string Reference(string relativePath, string? folder)
    {
        string path = Path.GetFullPath(Path.Combine(Root, string.IsNullOrEmpty(folder) ? "../shared" : folder, relativePath));
        Needs.ReferenceData(path);
        return path;
    }

    private static string FindRoot()
    {
        DirectoryInfo? folder = new(AppContext.BaseDirectory);
        while (folder is not null && !File.Exists(Path.Combine(folder.FullName, "Edge.sln")))
        {
            folder = folder.Parent;
        }

        return folder?.FullName ?? throw new InvalidOperationException("The tests must run inside a checkout.");
    }
}
