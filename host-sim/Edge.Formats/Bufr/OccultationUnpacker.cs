namespace Edge.Formats.Bufr;

/// <summary>
/// Unpacks the two usual forms of an occultation message, which takes ecCodes tens of milliseconds. The values have ecCodes'
/// names and order, so either can serve. Widths, scales and references are those of WMO's table B, after the sequence's operators.
/// </summary>
internal sealed class OccultationUnpacker
{
    // NCEP pads a message to whole words of eight bytes. More than that left over means that it was not understood.
    private const int MostSpareBits = 128;
    private const int StatisticBits = 6, ConfidenceBits = 7, PositionBits = 31;

    // ECMWF follows its sequence with a bit map that picks the bending angles, then their confidences and their errors.
    private static readonly int[] EcmwfForm =
    [
        OccultationSequence.EcmwfDescriptor, 222000, 236000, 101000, 31002, 31031, 1031, 1032, 101000, 31002, 33007,
        224000, 237000, 1031, 1032, 8023, 101000, 31002, 224255,
    ];

    private static readonly double[] PowersOfTen = [1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8];

    private readonly Dictionary<string, List<double>> _values =
        OccultationSequence.Keys.ToDictionary(key => key, _ => new List<double>());
    private readonly List<int> _bendingElements = [];
    private readonly ReadOnlyMemory<byte> _data;
    private long _position;
    private int _elements;

    private OccultationUnpacker(ReadOnlyMemory<byte> data) => _data = data;

    private long SpareBits => 8L * _data.Length - _position;

    /// <summary>The values of <see cref="OccultationSequence.Keys"/>; null for another form, or data that do not fit.</summary>
    public static Dictionary<string, double[]>? Unpack(BufrSections message)
    {
        OccultationUnpacker unpacker = new(message.Data);
        bool understood = message is { Subsets: 1, IsCompressed: false } && (message.Descriptors is [OccultationSequence.Descriptor]
            ? unpacker.ReadWmoForm()
            : message.Descriptors.SequenceEqual(EcmwfForm) && unpacker.ReadEcmwfForm());
        return understood ? unpacker._values.ToDictionary(each => each.Key, each => each.Value.ToArray()) : null;
    }

    private bool ReadWmoForm()
    {
        ReadHeading();
        ReadRays(withErrors: true);
        for (int left = Count(16); left > 0 && SpareBits > 0; left--)
        {
            Read("height", 17, 0, -1000);
            Read("atmosphericRefractivity", 19, 3);
            Skip(StatisticBits);
            Read("atmosphericRefractivity", 14, 3);
            Skip(StatisticBits);
            Read("percentConfidence", ConfidenceBits);
        }

        // Height, pressure, temperature and humidity, then the errors of the last three; the surface has pressure alone.
        for (int left = Count(16); left > 0 && SpareBits > 0; left--)
        {
            Skip(17 + 14 + 12 + 14 + StatisticBits + 6 + 6 + 9 + StatisticBits);
            Read("percentConfidence", ConfidenceBits);
        }

        Skip(6 + 17 + 14 + StatisticBits + 6 + StatisticBits);
        Read("percentConfidence", ConfidenceBits);
        return SpareBits is >= 0 and < MostSpareBits;
    }

    private bool ReadEcmwfForm()
    {
        const int CentreAndApplicationBits = 16 + 8;
        ReadHeading();
        ReadRays(withErrors: false);
        (int elements, int rays) = (_elements, _bendingElements.Count);
        if (Count(16) != elements || !Enumerable.Range(0, elements).Where(_ => Take(1) == 0).SequenceEqual(_bendingElements))
        {
            return false;
        }

        Skip(CentreAndApplicationBits);
        int confidences = Count(16);
        Skip(confidences * ConfidenceBits + CentreAndApplicationBits + StatisticBits);
        int errors = Count(16);
        for (int ray = 0; ray < errors; ray++)
        {
            ReadBending(23, OccultationSequence.AppendedErrors);
        }

        return confidences == rays && errors == rays && SpareBits is >= 0 and < MostSpareBits;
    }

    private void ReadHeading()
    {
        Read("satelliteIdentifier", 10);
        Read("satelliteInstruments", 11);
        Read("#1#centre", 8);

        // The product's type, the software and the meaning of the time.
        Skip(8 + 14 + 5, elements: 3);
        Read("year", 12);
        Read("month", 4);
        Read("day", 6);
        Read("hour", 5);
        Read("minute", 6);
        Read("second", 16, 3);
        Read("radioOccultationDataQualityFlags", 16);
        Read("percentConfidence", ConfidenceBits);
        foreach (string axis in OccultationSequence.ReceiverPosition)
        {
            Read(axis, PositionBits, 2, -(1 << 30));
        }

        // The receiver's velocity.
        Skip(3 * PositionBits, elements: 3);
        Read("satelliteClassification", 9);
        Read("platformTransmitterIdNumber", 17);

        // The transmitter's position and velocity.
        Skip(6 * PositionBits, elements: 6);
        Read("timeIncrement", 18, 3, -4096);
        ReadPlace();

        // The centre of curvature.
        Skip(3 * PositionBits, elements: 3);
        Read("earthLocalRadiusOfCurvature", 22, 1, 62_000_000);
        Read("#1#bearingOrAzimuth", 16, 2);
        Read("geoidUndulation", 15, 2, -15_000);
    }

    private void ReadRays(bool withErrors)
    {
        for (int left = Count(16); left > 0 && SpareBits > 0; left--)
        {
            ReadPlace();

            // The ray's own azimuth.
            Skip(16, elements: 1);
            int frequencies = Count(8);
            _values[OccultationSequence.Frequencies].Add(frequencies);
            for (; frequencies > 0; frequencies--)
            {
                Read("meanFrequency", 7, -8);
                Read("impactParameter", 22, 1, 62_000_000);
                _bendingElements.Add(_elements);
                ReadBending(23);
                if (withErrors)
                {
                    Skip(StatisticBits);
                    ReadBending(20);
                    Skip(StatisticBits);
                }
            }

            if (withErrors)
            {
                Read("percentConfidence", ConfidenceBits);
            }
        }
    }

    private void ReadPlace()
    {
        Read("latitude", 25, 5, -9_000_000);
        Read("longitude", 26, 5, -18_000_000);
    }

    private void ReadBending(int bits, string key = "bendingAngle") => Read(key, bits, 8, -100_000);

    private void Read(string key, int bits, int scale = 0, int reference = 0)
    {
        long code = Take(bits);
        double value = scale < 0 ? (code + reference) * PowersOfTen[-scale] : (code + reference) / PowersOfTen[scale];
        _values[key].Add(code == (1L << bits) - 1 ? double.NaN : value);
    }

    private int Count(int bits) => (int)Take(bits);

    /// <param name="bits">Of them all.</param>
    /// <param name="elements">How many places they take in a bit map.</param>
    private void Skip(int bits, int elements = 0) => (_position, _elements) = (_position + bits, _elements + elements);

    /// <summary>Past the end there are zeros, and <see cref="SpareBits"/> is negative.</summary>
    private long Take(int bits)
    {
        ReadOnlySpan<byte> data = _data.Span;
        (long gathered, long next) = (0, _position / 8);
        for (Skip(bits, elements: 1); 8 * next < _position; next++)
        {
            gathered = gathered << 8 | (next < data.Length ? data[(int)next] : 0L);
        }

        return gathered >> (int)(8 * next - _position) & (1L << bits) - 1;
    }
}
