using System.Text;

namespace Edge.Cli.Outputs;

/// <summary>Paths for the few files of a run in a folder. They replace nothing but the same files of an earlier run.</summary>
/// <param name="folder">Of <c>--out</c>.</param>
/// <param name="inputs">The paths on the command line.</param>
internal sealed class OwnNames(OutputFolder folder, IEnumerable<string> inputs)
{
    private readonly ProtectedFiles _inputs = new(inputs);

    /// <summary>The name, or else NAME-2 and so on.</summary>
    /// <param name="name">The one that is wanted.</param>
    /// <param name="signature">Text near the start of every such file.</param>
    public string For(string name, string signature) => Stems.Alternatives(Path.GetFileNameWithoutExtension(name))
        .Select(stem => folder[stem + Path.GetExtension(name)])
        .First(path =>
            !Path.Exists(path) || (ExistingFile.Bears(path, Encoding.UTF8.GetBytes(signature)) && !_inputs.Contains(path)));
}
