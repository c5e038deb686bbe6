using Edge.Link.Framing;
using Edge.Numerics;

namespace Edge.Link.Profiles;

/// <summary>Codes a smooth series of integers as its differences, with a Rice parameter chosen for every sixteen of them.</summary>
internal static class RiceCode
{
    /// <summary>No value may be larger, so that every second difference fits an escape.</summary>
    public const int Largest = (1 << 21) - 1;

    private const int ValueBits = 22;
    private const int BlockLength = 16;
    private const int ParameterBits = 4;
    private const int EscapeOnes = 15;
    private const int EscapeBits = 24;

    /// <param name="body">Where the code goes.</param>
    /// <param name="values">They are used up.</param>
    /// <param name="count">At least one.</param>
    /// <param name="order">How many times they are differenced: one or two.</param>
    public static void Write(BitWriter body, int[] values, int count, int order)
    {
        for (int pass = 1; pass <= order; pass++)
        {
            for (int i = count - 1; i >= pass; i--)
            {
                values[i] -= values[i - 1];
            }
        }

        body.Write(values[0], ValueBits);
        for (int start = 1; start < count; start += BlockLength)
        {
            WriteBlock(body, values, start, Scalar.Min(count, start + BlockLength));
        }
    }

    public static void Read(BitReader body, int[] values, int count, int order)
    {
        values[0] = body.ReadSigned(ValueBits);
        int parameter = 0;
        for (int i = 1; i < count; i++)
        {
            parameter = (i - 1) % BlockLength == 0 ? body.Read(ParameterBits) : parameter;
            int ones = 0;
            while (ones < EscapeOnes && body.Read(1) == 1)
            {
                ones++;
            }

            int folded = ones == EscapeOnes ? body.Read(EscapeBits) : (ones << parameter) | body.Read(parameter);
            values[i] = (folded >> 1) ^ -(folded & 1);
        }

        for (int pass = order; pass >= 1; pass--)
        {
            for (int i = pass; i < count; i++)
            {
                values[i] += values[i - 1];
            }
        }
    }

    private static void WriteBlock(BitWriter body, int[] values, int start, int end)
    {
        int sum = 0;
        int largest = 0;
        for (int i = start; i < end; i++)
        {
            values[i] = (values[i] << 1) ^ (values[i] >> 31);
            sum += values[i];
            largest = values[i] > largest ? values[i] : largest;
        }

        // The largest is left out: one wild value is cheaper to escape than to fit.
        int parameter = 0;
        while (parameter < (1 << ParameterBits) - 1 && (end - start) << parameter < (2 * (sum - largest)) / 3)
        {
            parameter++;
        }

        body.Write(parameter, ParameterBits);
        for (int i = start; i < end; i++)
        {
            int ones = values[i] >> parameter;
            if (ones < EscapeOnes)
            {
                body.Write((-2 << parameter) | (values[i] & ((1 << parameter) - 1)), ones + 1 + parameter);
            }
            else
            {
                body.Write(-1, EscapeOnes);
                body.Write(values[i], EscapeBits);
            }
        }
    }
}
