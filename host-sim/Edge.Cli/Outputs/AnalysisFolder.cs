using Edge.Cli.Shell;

namespace Edge.Cli.Outputs;

/// <summary>Writes each analysis under a stem whose files are no other's and no input's, in any letter case.</summary>
internal sealed class AnalysisFolder(OutputFolder folder, ProtectedFiles inputs)
{
    private readonly HashSet<string> _taken = new(StringComparer.OrdinalIgnoreCase);

    /// <summary>An earlier analysis under the stem is removed, so that no file of it passes for one of this.</summary>
    /// <returns>The stem that it got.</returns>
    public string Write(string wanted, IEnumerable<(AnalysisFormat Format, byte[] Content)> contents)
    {
        IEnumerable<string> FilesOf(string stem) => AnalysisFormat.All.Select(format => folder[stem + format.Ending]);
        string stem = Stems.Alternatives(wanted).First(each => !FilesOf(each).Any(inputs.Contains) && _taken.Add(each));
        foreach (string earlier in FilesOf(stem).Where(AnalysisFormat.Wrote))
        {
            OutputException.Guard(earlier, () => File.Delete(earlier));
        }

        FileSet files = new();
        foreach ((AnalysisFormat format, byte[] content) in contents)
        {
            files.Add(folder[stem + format.Ending], content);
        }

        files.Write();
        return stem;
    }

    /// <returns>Its path.</returns>
    public string WriteReport(Action<Stream> write)
    {
        string name =
            Stems.Alternatives("assimilation").Select(stem => stem + ".html").First(each => !inputs.Contains(folder[each]));
        folder.Write(name, write);
        return folder[name];
    }
}
