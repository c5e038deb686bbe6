namespace Edge.Link.Tests.FirstRelease;

/// <summary>
/// The profile decoder that was written from the first release's link.md. It stands for those that users wrote, so it never changes.
/// </summary>
internal sealed class FrozenDecoder
{
    private readonly string _bits;
    private int _at;

    public FrozenDecoder(byte[] frame)
    {
        _bits = string.Concat(frame.Select(value => $"{value:B8}"));
        long[] header = [U(32), U(3), U(1), U(1), U(11), U(2)];
        _at += 14;
        Assert.Equal([0x1ACFFC1D, 0, 0, 0, 0x200, 3, frame.Length - 11, 1], [.. header, U(16), U(8)]);
        Assert.Equal(Crc(_bits[32..^16]), Convert.ToInt32(_bits[^16..], 2));

        Identity = [U(16), U(16), U(8), U(8), U(8)];
        Flags = U(32);
        Direction = U(8);
        GpsS = I(48) * 1e-3;
        if (Direction != 0)
        {
            Place = [I(24) * 1e-4, I(24) * 1e-4, U(16) * 0.01, 6300e3 + U(24) * 0.01, .. Satellite(), .. Satellite()];
        }

        if ((Flags >> 22 & 0x1FF) == 0)
        {
            Diagnostics = [U(32) * 10.0, U(32) * 10.0, U(16) * 0.1, U(16) * 0.1,
                U(16) * 1e-8, I(24) * 1e-5, U(16) * 10, U(16) * 10, U(16), U(8)];
            ReadLevels([.. Enumerable.Range(0, 10).Select(_ => (I(16) * 1e-5, I(16) * 1e-5))]);
        }

        // That page has a reader ignore the bytes after the fields that it knows.
        Assert.Matches("^0{0,7}(.{8})*$", _bits[_at..^16]);
    }

    public long[] Identity { get; }

    public long Flags { get; }

    public long Direction { get; }

    public double GpsS { get; }

    /// <summary>Latitude, longitude, azimuth, radius, then position and velocity of receiver and transmitter.</summary>
    public double[] Place { get; } = [];

    public double[] Diagnostics { get; } = [];

    /// <summary>Height, refractivity, its sigma, temperature, its sigma, pressure, latitude, longitude.</summary>
    public List<double[]> Levels { get; } = [];

    /// <summary>Impact height, bending, its sigma, latitude, longitude.</summary>
    public List<double[]> Bending { get; } = [];

    private static int Crc(string bits) =>
        bits.Aggregate(0xFFFF, (crc, bit) => (crc << 1 & 0xFFFF) ^ (crc >> 15 == bit - '0' ? 0 : 0x1021));

    private static double Interpolate(double[] x, double[] y, double at) =>
        MathNet.Numerics.Interpolate.Linear(x, y).Interpolate(Math.Clamp(at, x[0], x[^1]));

    private long U(int bits) => Convert.ToInt64("0" + _bits[_at..(_at += bits)], 2);

    private long I(int bits) => U(bits) << (64 - bits) >> (64 - bits);

    private double[] Satellite() => [I(32) * 0.1, I(32) * 0.1, I(32) * 0.1, I(24) * 1e-3, I(24) * 1e-3, I(24) * 1e-3];

    private void ReadLevels((double North, double East)[] track)
    {
        List<double> heights = [0];
        for (int zone = 0; zone < 3; zone++)
        {
            for ((long step, long steps) = (10 * U(8), U(16)); steps > 0; steps--)
            {
                heights.Add(heights[^1] + step);
            }
        }

        double[] h = [.. heights[(int)U(16)..]];
        double[] impact = [.. heights[(int)U(16)..(int)U(16)]];
        double topK = U(16) * 0.01;
        (double scale, int stride) = (Math.Pow(2, U(4)), (int)U(4));
        double[] n = [.. Series(h.Length, 2).Select(q => Math.Exp(1e-4 * scale * q))];
        double[] bending =
            [.. Series(impact.Length, 2).Select(q => Math.Sign(q) * 1e-4 * (Math.Exp(2e-4 * scale * Math.Abs(q)) - 1))];
        (double[] nSigma, double[] tSigma, double[] bendingSigma) =
            (Sigmas(h.Length, stride), Sigmas(h.Length, stride), Sigmas(impact.Length, stride));

        double[] trackHeights = [.. track.Select((_, j) => impact[0] + (heights[^1] - impact[0]) * j * j / 81)];
        double[] Tangent(double impactHeight) => Vertical(
            Interpolate(trackHeights, [.. track.Select(point => point.North)], impactHeight),
            Interpolate(trackHeights, [.. track.Select(point => point.East)], impactHeight));
        Bending.AddRange(impact.Select((height, i) => (double[])[height, bending[i], bendingSigma[i], .. Tangent(height)]));
        double w = n[^1] * topK;
        for (int i = h.Length - 1; i >= 0; i--)
        {
            if (i < h.Length - 1)
            {
                double x = (n[i] - n[i + 1]) / (n[i] + n[i + 1]);
                w += Gravity((h[i] + h[i + 1]) / 2) / 287.05 * (h[i + 1] - h[i]) * (n[i] + n[i + 1]) / 2 * (1 - x * x / 3);
            }

            Levels.Insert(0, [h[i], n[i], nSigma[i], w / n[i], tSigma[i], w / 77.6, .. Tangent(h[i] + 1e-6 * n[i] * Place[3])]);
        }
    }

    private double[] Series(int count, int order)
    {
        double[] values = new double[count];
        values[0] = I(22);
        for (int i = 1, k = 0; i < count; i++)
        {
            k = i % 16 == 1 ? (int)U(4) : k;
            int ones = 0;
            while (ones < 15 && U(1) == 1)
            {
                ones++;
            }

            long u = ones == 15 ? U(24) : ones * (1L << k) + U(k);
            values[i] = u % 2 == 0 ? u / 2 : -(u + 1) / 2;
        }

        static double[] RunningSum(double[] terms) => [.. terms.Select((_, i) => terms[..(i + 1)].Sum())];
        return RunningSum(order == 2 ? [values[0], .. RunningSum(values[1..])] : values);
    }

    private double[] Sigmas(int count, int stride)
    {
        double[] coded = [.. Enumerable.Range(0, count).Where(level => level % stride == 0 || level == count - 1)
            .Select(level => (double)level)];
        double[] q = Series(coded.Length, 1);
        return [.. Enumerable.Range(0, count).Select(level => Math.Pow(2, Interpolate(coded, q, level) / 16))];
    }

    private double Gravity(double h)
    {
        double sin2 = Math.Pow(Math.Sin(double.DegreesToRadians(Place[0])), 2);
        double r = 6378137 / (1.006803 - 0.006706 * sin2);
        return 9.7803253359 * (1 + 0.00193185265241 * sin2) / Math.Sqrt(1 - 0.00669437999014 * sin2) * Math.Pow(r / (r + h), 2);
    }

    private double[] Vertical(double north, double east)
    {
        (double sin, double cos) = Math.SinCos(double.DegreesToRadians(Place[0]));
        double up = Math.Sqrt(1 - north * north - east * east);
        double longitude = Place[1] + double.RadiansToDegrees(Math.Atan2(east, up * cos - north * sin));
        return [double.RadiansToDegrees(Math.Asin(up * sin + north * cos)), Math.IEEERemainder(longitude, 360)];
    }
}
