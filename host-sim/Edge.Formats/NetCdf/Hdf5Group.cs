using Edge.Physics;
using PureHDF;
using PureHDF.VOL.Native;

namespace Edge.Formats.NetCdf;

/// <summary>
/// A group whose hard links alone are followed; netCDF writes no others. PureHDF would open whatever file an external link names,
/// and overflow the stack on a soft link to itself.
/// </summary>
internal sealed class Hdf5Group(NativeGroup group)
{
    private readonly HashSet<string> _indirect = PureHdfInternals.IndirectLinks(group);
    private readonly Dictionary<string, Hdf5Group?> _groups = [];

    /// <param name="path">A name, or <c>group/name</c>.</param>
    public NativeDataset? FindDataset(string path) =>
        path.Split('/', 2) is [string name, string rest] ? FindGroup(name)?.FindDataset(rest) : Find(path) as NativeDataset;

    private Hdf5Group? FindGroup(string name) => _groups.TryGetValue(name, out Hdf5Group? known)
        ? known
        : _groups[name] = Find(name) is NativeGroup child ? new Hdf5Group(child) : null;

    private IH5Object? Find(string name) =>
        _indirect.Contains(name) ? throw new InputException($"{name} is a soft or external link, which is not followed")
        : group.LinkExists(name) ? group.Get(name)
        : null;
}
