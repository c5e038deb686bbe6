using System.Buffers.Binary;
using Edge.Formats.Text;
using Edge.Formats.Weather;

namespace Edge.Formats.Grib;

/// <summary>One field of a GRIB 2 message, which may hold several that share sections.</summary>
internal sealed class Grib2Field : GribField
{
    private const int Identification = 1, Grid = 3, Product = 4, Packing = 5, Bitmap = 6, Data = 7;
    private const byte EarlierBitmap = 254;

    // By the number of the section; the first is the indicator.
    private static readonly int[] LeastBytes = [16, 21, 5, 14, 11, 11, 6, 5];

    private Grib2Field(ReadOnlyMemory<byte>[] sections)
        : base(sections)
    {
    }

    public override ReadOnlySpan<byte> GridSection => Sections[Grid].Span;

    public static List<GribField> Split(byte[] message)
    {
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
                fields.Add(new Grib2Field([.. sections]));
            }

            rest = rest[length..];
            previous = number;
        }

        return previous == Data ? fields : throw Damaged();
    }

    public override FieldLabel? Label()
    {
        const int Ground = 1, Isobaric = 100, AboveGround = 103, Hybrid = 105, NoSurface = 255;

        // Templates 4.0 to 4.2, for a forecast, a member of an ensemble and its mean, begin alike. None is a mean over time.
        long template = Unsigned(Product, 8, 2);
        if (template > 2 || Sections[Product].Length < (template == 0 ? 34 : 36) || Unsigned(Product, 29) != NoSurface
            || QuantityOf(Unsigned(0, 7), Unsigned(Product, 10), Unsigned(Product, 11)) is not Quantity quantity)
        {
            return null;
        }

        // In code table 4.6 the controls are 0 and 1. In 4.7 those are the means, and the rest are spreads and the like.
        bool central = template == 0 || Unsigned(Product, 35) <= 1;
        double value = Unsigned(Product, 25, 4) / double.Exp10(Signed(Product, 24, 1));
        ModelLevel? level = Unsigned(Product, 23) switch
        {
            Isobaric => ModelLevel.Isobaric(quantity, value / 100),
            Hybrid => ModelLevel.OfHybrid(quantity, value),
            Ground => ModelLevel.Surface(quantity),
            AboveGround => ModelLevel.AboveGround(quantity, value),
            _ => null,
        };
        if (level is null || (template == 2 && !central))
        {
            return null;
        }

        EnsembleMember? member = template switch
        {
            1 => new EnsembleMember((int)Unsigned(Product, 36), central),
            2 => EnsembleMember.Mean,
            _ => null,
        };
        TimeSpan lead = Lead(Signed(Product, 19, 4), Unsigned(Product, 18));
        return new FieldLabel(quantity, level.Value, Start() + lead, lead, (int)Unsigned(Identification, 6, 2), member);
    }

    public override byte[] ToMessage()
    {
        long points = Unsigned(Grid, 7, 4);
        bool grouped = Unsigned(Packing, 10, 2) is 2 or 3 && Sections[Packing].Length >= 47;
        if (points > ModelGrid.MaxPoints)
        {
            throw ModelGrid.TooManyPoints();
        }

        if (Unsigned(Packing, 6, 4) > points || (grouped && Unsigned(Packing, 32, 4) > points))
        {
            throw Damaged();
        }

        using MemoryStream joined = new(Sections.Sum(section => section.Length) + EndBytes);
        Array.ForEach(Sections, section => joined.Write(section.Span));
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
        (0, 3, 25) => Quantity.LogPressure,
        (0, 3, 4) => Quantity.Geopotential,
        (0, 3, 5) or (2, 0, 7) => Quantity.GeopotentialHeight,
        _ => null,
    };

    private DateTime Start()
    {
        long Part(int octet) => Unsigned(Identification, octet);
        return IsoTime.FromParts(Unsigned(Identification, 13, 2), Part(15), Part(16), Part(17), Part(18), Part(19))
            ?? throw NoSuchDate();
    }

    /// <summary>GRIB has a sign bit, not two's complement.</summary>
    private long Signed(int section, int octet, int count)
    {
        (long value, long sign) = (Unsigned(section, octet, count), 1L << (8 * count - 1));
        return value < sign ? value : sign - value;
    }
}
