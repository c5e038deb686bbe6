using Edge.Formats.Text;
using Edge.Formats.Weather;
using Edge.Physics;

namespace Edge.Formats.Grib;

/// <summary>The one field of a GRIB 1 message, as ERA5's pressure levels and surface come.</summary>
internal sealed class Grib1Field : GribField
{
    private const int Product = 1, Grid = 2;
    private const int IndicatorBytes = 8;

    private Grib1Field(ReadOnlyMemory<byte>[] sections)
        : base(sections)
    {
    }

    public override ReadOnlySpan<byte> GridSection => Sections[Grid].Span;

    private int Centre => (int)Unsigned(Product, 5);

    // Other centres use ECMWF's tables by naming it as their sub-centre.
    private bool FollowsEcmwf => Centre == FieldLabel.Ecmwf || Unsigned(Product, 26) == FieldLabel.Ecmwf;

    public static Grib1Field Of(byte[] message)
    {
        const int HasGrid = 128;
        ReadOnlyMemory<byte> Section(int offset, int leastBytes) =>
            message.AsSpan(offset) is [byte high, byte middle, byte low, ..] && (high << 16 | middle << 8 | low) is var length
            && length >= leastBytes && length <= message.Length - EndBytes - offset
                ? message.AsMemory(offset, length)
                : throw Damaged();
        ReadOnlyMemory<byte> product = Section(IndicatorBytes, 28);
        return new Grib1Field(
            [message, product, (product.Span[7] & HasGrid) != 0 ? Section(IndicatorBytes + product.Length, 32) : default]);
    }

    public override FieldLabel? Label()
    {
        // Code tables 3 and 5. The other ranges of time are means and sums.
        const int Ground = 1, Isobaric = 100, AboveGround = 105, Hybrid = 109, IsobaricInPa = 210;
        const int Forecast = 0, Analysis = 1, LongForecast = 10;
        (long range, long value) = (Unsigned(Product, 21), Unsigned(Product, 11, 2));
        if (range is not (Forecast or Analysis or LongForecast) || Parameter() is not (Quantity quantity, bool atScreen)
            || !TryMember(out EnsembleMember? member))
        {
            return null;
        }

        ModelLevel? level = atScreen ? ModelLevel.Ground : Unsigned(Product, 10) switch
        {
            Ground => ModelLevel.Surface(quantity),
            Isobaric => ModelLevel.Isobaric(quantity, value),
            IsobaricInPa when FollowsEcmwf => ModelLevel.Isobaric(quantity, value / 100.0),
            AboveGround => ModelLevel.AboveGround(quantity, value),
            Hybrid => ModelLevel.OfHybrid(quantity, value),
            _ => null,
        };
        if (level is null)
        {
            return null;
        }

        long Part(int octet) => Unsigned(Product, octet);
        DateTime start =
            IsoTime.FromParts(100 * (Part(25) - 1) + Part(13), Part(14), Part(15), Part(16), Part(17), 0) ?? throw NoSuchDate();
        long count = range == Analysis ? 0 : Unsigned(Product, 19, range == LongForecast ? 2 : 1);

        // Code table 4 differs from its successor in quarters and halves of an hour, and in seconds.
        TimeSpan lead = Part(18) switch
        {
            13 => Lead(15 * count, 0),
            14 => Lead(30 * count, 0),
            254 => Lead(count, 13),
            long unit => Lead(count, unit),
        };
        return new FieldLabel(quantity, level.Value, start + lead, lead, Centre, member);
    }

    public override byte[] ToMessage() => GridSection.IsEmpty
        ? throw new InputException("its grid is given only as a number in the centre's catalogue")
        : Sections[0].ToArray();

    private (Quantity Quantity, bool AtScreen)? Parameter()
    {
        const int FirstLocalTable = 128, Jma = 34, JmaTable = 200;
        (long table, long number) = (Unsigned(Product, 4), Unsigned(Product, 9));
        return table == FirstLocalTable && FollowsEcmwf ? EcmwfParameter(number)
            : (table < FirstLocalTable || (Centre, table) is (Jma, JmaTable)) && WmoParameter(number) is { } quantity
                ? (quantity, false)
            : null;
    }

    // Code table 2.
    private static Quantity? WmoParameter(long number) => number switch
    {
        1 => Quantity.Pressure,
        6 => Quantity.Geopotential,
        7 => Quantity.GeopotentialHeight,
        11 => Quantity.Temperature,
        17 => Quantity.DewPoint,
        18 => Quantity.DewPointDepression,
        51 => Quantity.SpecificHumidity,
        52 => Quantity.RelativeHumidity,
        _ => null,
    };

    private static (Quantity, bool AtScreen)? EcmwfParameter(long number) => number switch
    {
        129 => (Quantity.Geopotential, false),
        130 => (Quantity.Temperature, false),
        133 => (Quantity.SpecificHumidity, false),
        134 => (Quantity.Pressure, false),
        152 => (Quantity.LogPressure, false),
        156 => (Quantity.GeopotentialHeight, false),
        157 => (Quantity.RelativeHumidity, false),
        167 => (Quantity.Temperature, true),
        168 => (Quantity.DewPoint, true),
        _ => null,
    };

    /// <summary>Ensembles are told in each centre's own extension. False for a spread, which looks like any other field.</summary>
    private bool TryMember(out EnsembleMember? member)
    {
        member = null;
        if (FollowsEcmwf && Sections[Product].Length >= 51)
        {
            const int Forecast = 9, Control = 10, Mean = 17, Spread = 18, Operational = 1025;
            (long definition, long type) = (Unsigned(Product, 41), Unsigned(Product, 43));
            int number = definition switch
            {
                1 or 26 or 30 or 36 => (int)Unsigned(Product, 50),
                12 or 15 or 16 => (int)Unsigned(Product, 50, 2),
                _ => 0,
            };

            // The control of an ensemble of analyses is only an analysis with the number 0.
            bool ofEnsemble = number > 0 || (type, Unsigned(Product, 44, 2)) is not (Forecast, Operational);
            member = type == Mean ? EnsembleMember.Mean : ofEnsemble ? new EnsembleMember(number, type == Control) : null;
            return type != Spread;
        }

        if (Centre == FieldLabel.Ncep && Sections[Product].Length >= 44 && Unsigned(Product, 41) == 1)
        {
            const int Control = 1, Negative = 2, Positive = 3, WholeEnsemble = 5, FullField = 1, WeightedMean = 2;
            (long type, int pair) = (Unsigned(Product, 42), (int)Unsigned(Product, 43));
            member = type switch
            {
                Control => new EnsembleMember(0, MarkedAsControl: true),
                Negative => new EnsembleMember(2 * pair - 1),
                Positive => new EnsembleMember(2 * pair),
                WholeEnsemble => EnsembleMember.Mean,
                _ => null,
            };
            return member is not null && Unsigned(Product, 44) is FullField or WeightedMean;
        }

        return true;
    }
}
