using Edge.Formats.Inputs;
using Edge.Formats.Text;

namespace Edge.Formats.Backgrounds;

/// <summary>Opens backgrounds from files, folders and archives, telling each format by its content.</summary>
internal static class BackgroundSource
{
    /// <param name="paths"><c>climatology</c> names the built-in one.</param>
    /// <param name="fail">Is told the file and the cause for each file that cannot be used; the rest still are.</param>
    public static BackgroundSet Open(IEnumerable<string> paths, Action<string, string> fail)
    {
        List<Background> members = [];
        foreach (string path in paths)
        {
            if (path.Equals(Climatology.Keyword, StringComparison.OrdinalIgnoreCase))
            {
                members.Add(new Climatology());
                continue;
            }

            foreach (InputItem item in InputDiscovery.Find([path]))
            {
                try
                {
                    using PeekStream content = item.OpenContent();
                    if (item.Named || BackgroundCsv.Recognises(content.Head))
                    {
                        members.Add(BackgroundCsv.Read(item.Name, Unpacking.Guarded(() => Unpacking.ReadAll(content, 0))));
                    }
                }
                catch (InputException fault)
                {
                    fail(item.Name, fault.Message);
                }
            }
        }

        return new BackgroundSet(members);
    }

    /// <exception cref="InputException">A file cannot be used. The message begins with its name.</exception>
    public static BackgroundSet Open(params IEnumerable<string> paths) =>
        Open(paths, (file, cause) => throw new InputException($"{OneLine.Of(file)}: {cause}"));
}
