using Edge.Formats.Weather;
using Edge.Physics;

namespace Edge.Formats.Grib;

/// <summary>
/// One field of a GRIB message. Only the few octets that tell the fields apart are read here, so that a file of hundreds is
/// indexed at the speed of the disk; ecCodes decodes grids and values.
/// </summary>
internal abstract class GribField(ReadOnlyMemory<byte>[] sections)
{
    protected const int EndBytes = 4;

    /// <summary>Fields with the same bytes here are on the same grid.</summary>
    public abstract ReadOnlySpan<byte> GridSection { get; }

    protected ReadOnlyMemory<byte>[] Sections => sections;

    /// <exception cref="InputException">The sections do not add up, or it is of an unknown edition.</exception>
    public static List<GribField> In(byte[] message) => message[7] switch
    {
        1 => [Grib1Field.Of(message)],
        2 => Grib2Field.Split(message),
        _ => throw new InputException($"this is GRIB edition {message[7]}, and only 1 and 2 are read"),
    };

    /// <summary>Null for a field that a background has no use for.</summary>
    public abstract FieldLabel? Label();

    /// <summary>A message with this field alone.</summary>
    /// <exception cref="InputException">Its counts would have the decoder take memory without bounds.</exception>
    public abstract byte[] ToMessage();

    protected static InputException Damaged() => new("a GRIB message is damaged: its parts do not add up");

    protected static InputException NoSuchDate() => new("a GRIB message is damaged: there is no such date");

    /// <param name="count">Of the units.</param>
    /// <param name="unit">In GRIB 2's code table 4.4.</param>
    protected static TimeSpan Lead(long count, long unit)
    {
        double hours = count * unit switch
        {
            0 => 1 / 60.0,
            1 => 1,
            2 => 24,
            10 => 3,
            11 => 6,
            12 => 12,
            13 => 1 / 3600.0,
            _ => double.NaN,
        };
        return Math.Abs(hours) < 1e5
            ? TimeSpan.FromSeconds(Math.Round(3600 * hours))
            : throw new InputException("a GRIB message has a forecast time that makes no sense");
    }

    /// <summary>Octets count from 1, as in WMO's manual.</summary>
    protected long Unsigned(int section, int octet, int count = 1)
    {
        long value = 0;
        foreach (byte next in sections[section].Span.Slice(octet - 1, count))
        {
            value = value << 8 | next;
        }

        return value;
    }
}
