using Edge.Physics;

namespace Edge.Formats.NetCdf;

/// <summary>A coordinate, and its value for each plane.</summary>
internal sealed record PlaneCoordinate(NetCdfVariable Variable, Func<int, double> At);

/// <summary>
/// Takes a variable as a stack of planes, which span its last two dimensions, and finds the coordinates of each plane.
/// </summary>
internal sealed class PlaneCoordinates
{
    private readonly NetCdfFile _file;
    private readonly string _name;
    private readonly long[] _dimensions;
    private readonly long[] _lengths;
    private readonly HashSet<int> _known = [];

    public PlaneCoordinates(NetCdfFile file, NetCdfVariable variable, int mostPlanes)
    {
        (_file, _name) = (file, variable.Name);
        (_dimensions, _lengths) = ([.. variable.Dimensions.SkipLast(2)], [.. variable.Shape.SkipLast(2)]);
        double count = _lengths.Aggregate(1.0, (product, length) => product * length);
        Count = count <= mostPlanes ? (int)count : throw new InputException($"{_name} is past the limit of {mostPlanes:N0} fields");
    }

    public int Count { get; }

    /// <summary>The first of these that is a scalar, or lies along dimensions of the stack.</summary>
    public PlaneCoordinate? Find(params string[] names)
    {
        foreach (NetCdfVariable coordinate in names.Select(_file.Find).OfType<NetCdfVariable>()
            .Where(each => each.Type != NetCdfType.Char))
        {
            int[] axes = [.. coordinate.Dimensions.Select(dimension => Array.IndexOf(_dimensions, dimension))];
            if (!axes.Contains(-1) && coordinate.Shape.SequenceEqual(axes.Select(axis => _lengths[axis])))
            {
                _known.UnionWith(axes);
                double[] values = coordinate.ReadNumbers();
                long[] strides = Array.ConvertAll(axes, axis => _lengths[(axis + 1)..].Aggregate(1L, (a, b) => a * b));
                long IndexOf(int plane) => axes.Zip(strides).Aggregate(
                    0L, (index, next) => index * _lengths[next.First] + plane / next.Second % _lengths[next.First]);
                return new PlaneCoordinate(coordinate, plane => values[IndexOf(plane)]);
            }
        }

        return null;
    }

    /// <summary>Refuses planes that the coordinates found so far do not tell apart.</summary>
    public void RequireAllKnown()
    {
        if (_lengths.Where((length, axis) => length > 1 && !_known.Contains(axis)).Any())
        {
            throw new InputException($"{_name} has a dimension that is not known as time, level, member or version");
        }
    }
}
