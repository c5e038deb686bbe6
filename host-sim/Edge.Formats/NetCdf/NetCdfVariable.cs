using Edge.Physics;

namespace Edge.Formats.NetCdf;

/// <summary>One variable, with netCDF's conventions for missing and packed values applied on reading.</summary>
internal abstract class NetCdfVariable(NetCdfFile file, string name, NetCdfType type, long[] shape)
{
    public string Name { get; } = name;

    public NetCdfType Type { get; } = type;

    /// <summary>The last dimension varies fastest. Empty for a scalar.</summary>
    public IReadOnlyList<long> Shape { get; } = shape;

    /// <summary>As the header claims it, and a double so that no claim overflows.</summary>
    public double Count { get; } = shape.Aggregate(1.0, (product, length) => product * length);

    /// <summary>For each dimension, a number that it has throughout the file.</summary>
    public abstract IReadOnlyList<long> Dimensions { get; }

    /// <summary>
    /// How many planes and rows are stored together, so that <see cref="ReadBlock"/> does best to take them together.
    /// </summary>
    public virtual (long Planes, long Rows) Tile => (1, Shape[^2]);

    public abstract NetCdfValue? Attribute(string name);

    /// <summary>A new array of all the values, scaled, with NaN for those that are missing or infinite.</summary>
    public double[] ReadNumbers()
    {
        RequireNumbers();
        file.Reserve(Count * sizeof(double), Name);
        return Unpacked(Count == 0 ? [] : ReadStoredNumbers(), Count);
    }

    /// <summary>
    /// The same for some whole rows of some planes, which span the last two dimensions. The planes are counted through the other
    /// dimensions, and may differ only in the last of those. It is the caller who bounds the memory.
    /// </summary>
    public double[] ReadBlock(long firstPlane, int planes, int firstRow, int rows)
    {
        RequireNumbers();
        return Unpacked(ReadStoredBlock(firstPlane, planes, firstRow, rows), (double)planes * rows * Shape[^1]);
    }

    /// <summary>Text, or numbers as <see cref="ReadNumbers"/> gives them.</summary>
    public NetCdfValue ReadValue()
    {
        if (Type != NetCdfType.Char)
        {
            return new NetCdfValue(Type, ReadNumbers());
        }

        file.Reserve(Count * sizeof(double), Name);
        return Count == 0 ? new NetCdfValue("") : ReadStoredText();
    }

    protected abstract double[] ReadStoredNumbers();

    protected abstract double[] ReadStoredBlock(long firstPlane, int planes, int firstRow, int rows);

    protected abstract NetCdfValue ReadStoredText();

    private void RequireNumbers()
    {
        if (Type == NetCdfType.Char)
        {
            throw new InputException($"the variable {Name} holds text where numbers are expected");
        }
    }

    private double[] Unpacked(double[] values, double count)
    {
        if (values.Length != count)
        {
            throw new InputException($"the variable {Name} is damaged: its values do not fit its shape");
        }

        double[] markers = MissingMarkers();
        double scale = Attribute("scale_factor")?.Number ?? 1;
        double offset = Attribute("add_offset")?.Number ?? 0;
        foreach (ref double value in values.AsSpan())
        {
            bool missing = !double.IsFinite(value);
            foreach (double marker in markers)
            {
                missing |= value == marker;
            }

            value = missing ? double.NaN : value * scale + offset;
        }

        return values;
    }

    private double[] MissingMarkers()
    {
        const int MaxMarkers = 8;
        double[] markers = [Attribute("_FillValue")?.Number ?? Type.DefaultFill(), .. Attribute("missing_value")?.Numbers ?? []];

        // A marker written as a double must still match values stored as floats.
        return [.. markers.Take(MaxMarkers).Select(marker => Type == NetCdfType.Float ? (float)marker : marker)];
    }
}
