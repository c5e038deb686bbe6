using System.Buffers.Binary;
using Edge.Formats.Text;
using Edge.Physics;

namespace Edge.Formats.Grib;

/// <summary>What a model's field measures. Where two measure the same, the earlier is preferred.</summary>
internal enum Quantity
{
    Temperature,
    Pressure,
    GeopotentialHeight,
    Geopotential,
    SpecificHumidity,
    DewPoint,
    DewPointDepression,
    RelativeHumidity,
}

/// <summary>What a field is, and when.</summary>
/// <param name="Quantity">What it measures.</param>
/// <param name="PressureHpa">Its level; zero for the ground, or for 2 m above it.</param>
/// <param name="ValidUtc">The start of the run plus the lead.</param>
/// <param name="Lead">Zero for an analysis.</param>
/// <param name="Centre">WMO's table C-11.</param>
internal sealed record FieldLabel(Quantity Quantity, double PressureHpa, DateTime ValidUtc, TimeSpan Lead, int Centre);

/// <summary>
/// One field of a GRIB2 message, which may hold several that share sections. Only the few octets that tell the fields apart
/// are read here, so that a file of hundreds is indexed at the speed of the disk; ecCodes decodes grids and values.
/// </summary>
internal sealed class GribField
{
    public const int MaxPoints = 1 << 25;

    private const int Identification = 1, Grid = 3, Product = 4, Packing = 5, Bitmap = 6, Data = 7;
    private const int EndBytes = 4;
    private const byte EarlierBitmap = 254;

    // By the number of the section; the first is the indicator.
    private static readonly int[] LeastBytes = [16, 21, 5, 14, 11, 11, 6, 5];

    private readonly ReadOnlyMemory<byte>[] _sections;

    private GribField(ReadOnlyMemory<byte>[] sections) => _sections = sections;

    /// <summary>The same bytes for all the fields on one grid.</summary>
    public ReadOnlySpan<byte> GridSection => _sections[Grid].Span;

    /// <exception cref="InputException">The sections do not add up, or it is of another edition.</exception>
    public static List<GribField> In(byte[] message)
    {
        if (message[7] != 2)
        {
            throw new InputException($"this is GRIB edition {message[7]}: convert it with 'grib_set -s edition=2'");
        }

        List<GribField> fields = [];
        var sections = new ReadOnlyMemory<byte>[Data + 1];
        sections[0] = message.AsMemory(0, LeastBytes[0]);
        ReadOnlyMemory<byte> lastBitmap = default;
        int previous = 0;
        for (ReadOnlyMemory<byte> rest = message.AsMemory(LeastBytes[0]..^EndBytes); !rest.IsEmpty;)
        {
            (int length, int number) = rest.Length > 4 ? (BinaryPrimitives.ReadInt32BigEndian(rest.Span), rest.Span[4]) : (0, 0);
            bool inOrder = previous == Data
                ? number is >= 2 and <= Product
                : number == previous + 1 || (previous, number) is (1, Grid);
            ReadOnlyMemory<byte> section = inOrder && length >= LeastBytes[number] && length <= rest.Length
                ? rest[..length]
                : throw Damaged();
            lastBitmap = number == Bitmap && section.Span[5] == 0 ? section : lastBitmap;
            sections[number] = number == Bitmap && section.Span[5] == EarlierBitmap ? lastBitmap : section;
            if (number == Data)
            {
                fields.Add(new GribField([.. sections]));
            }

            rest = rest[length..];
            previous = number;
        }

        return previous == Data ? fields : throw Damaged();
    }

    /// <summary>Null for a field that a background has no use for.</summary>
    public FieldLabel? Label()
    {
        const int Ground = 1, Isobaric = 100, AboveGround = 103, NoSurface = 255;

        // Templates 4.0 to 4.2, for a forecast, a member of an ensemble and its mean, begin alike. None is a mean over time.
        if (_sections[Product].Length < 34 || Unsigned(Product, 8, 2) > 2 || Unsigned(Product, 29, 1) != NoSurface
            || QuantityOf(Unsigned(0, 7, 1), Unsigned(Product, 10, 1), Unsigned(Product, 11, 1)) is not Quantity quantity)
        {
            return null;
        }

        double level = Unsigned(Product, 25, 4) / double.Exp10(Signed(Product, 24, 1));
        bool ofTheGround = quantity is Quantity.Pressure or Quantity.GeopotentialHeight or Quantity.Geopotential;
        double? pressureHpa = Unsigned(Product, 23, 1) switch
        {
            Isobaric when level is > 0 and < 12e4 && quantity != Quantity.Pressure => Math.Round(level / 100, 9),
            Ground when ofTheGround => 0,
            AboveGround when !ofTheGround && level is >= 1.5 and <= 2 => 0,
            _ => null,
        };
        return pressureHpa is double known
            ? new FieldLabel(quantity, known, Start() + Lead(), Lead(), (int)Unsigned(Identification, 6, 2))
            : null;
    }

    /// <summary>A message with this field alone.</summary>
    /// <exception cref="InputException">Its counts would have the decoder take memory without bounds.</exception>
    public byte[] ToMessage()
    {
        long points = Unsigned(Grid, 7, 4);
        bool grouped = Unsigned(Packing, 10, 2) is 2 or 3 && _sections[Packing].Length >= 47;
        if (points > MaxPoints)
        {
            throw new InputException($"the grid is past the limit of {MaxPoints:N0} points");
        }

        if (Unsigned(Packing, 6, 4) > points || (grouped && Unsigned(Packing, 32, 4) > points))
        {
            throw Damaged();
        }

        using MemoryStream joined = new(_sections.Sum(section => section.Length) + EndBytes);
        Array.ForEach(_sections, section => joined.Write(section.Span));
        joined.Write("7777"u8);
        byte[] message = joined.GetBuffer();
        BinaryPrimitives.WriteInt64BigEndian(message.AsSpan(8), message.Length);
        return message;
    }

    // Code table 4.2.
    private static Quantity? QuantityOf(long discipline, long category, long number) => (discipline, category, number) switch
    {
        (0, 0, 0) => Quantity.Temperature,
        (0, 0, 6) => Quantity.DewPoint,
        (0, 0, 7) => Quantity.DewPointDepression,
        (0, 1, 0) => Quantity.SpecificHumidity,
        (0, 1, 1) => Quantity.RelativeHumidity,
        (0, 3, 0) => Quantity.Pressure,
        (0, 3, 4) => Quantity.Geopotential,
        (0, 3, 5) or (2, 0, 7) => Quantity.GeopotentialHeight,
        _ => null,
    };

    private static InputException Damaged() => new("a GRIB message is damaged: its parts do not add up");

    private DateTime Start()
    {
        long Part(int octet) => Unsigned(Identification, octet, 1);
        return IsoTime.FromParts(Unsigned(Identification, 13, 2), Part(15), Part(16), Part(17), Part(18), Part(19))
            ?? throw new InputException("a GRIB message is damaged: there is no such date");
    }

    private TimeSpan Lead()
    {
        // Code table 4.4.
        double unitHours = Unsigned(Product, 18, 1) switch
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
        double hours = Signed(Product, 19, 4) * unitHours;
        return Math.Abs(hours) < 1e5
            ? TimeSpan.FromSeconds(Math.Round(3600 * hours))
            : throw new InputException("a GRIB message has a forecast time that makes no sense");
    }

    /// <summary>Octets count from 1, as in WMO's manual.</summary>
    private long Unsigned(int section, int octet, int count)
    {
        long value = 0;
        foreach (byte next in _sections[section].Span.Slice(octet - 1, count))
        {
            value = value << 8 | next;
        }

        return value;
    }

    /// <summary>GRIB has a sign bit, not two's complement.</summary>
    private long Signed(int section, int octet, int count)
    {
        (long value, long sign) = (Unsigned(section, octet, count), 1L << (8 * count - 1));
        return value < sign ? value : sign - value;
    }
}
