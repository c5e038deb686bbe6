namespace Edge.Numerics;

/// <summary>A square root that matches IEEE 754 hardware bit for bit, for the interpreter, which has none in double.</summary>
internal static class SoftwareRoot
{
    private const double LastPlace = 2.220446049250313e-16;
    private const double Splitter = 134217729.0;

    /// <param name="x">Positive and normal.</param>
    public static double Sqrt(double x)
    {
        double scale = 1;
        for (int i = 0; i < 64 && x < 1; i++)
        {
            x *= 65536;
            scale *= 1 / 256.0;
        }

        for (int i = 0; i < 128 && x >= 256; i++)
        {
            x *= 1 / 256.0;
            scale *= 16;
        }

        for (int i = 0; i < 4 && x >= 4; i++)
        {
            x *= 0.25;
            scale *= 2;
        }

        double root = 0.7083 + x / 3;
        root = 0.5 * (root + x / root);
        root = 0.5 * (root + x / root);
        root = 0.5 * (root + x / root);
        root = 0.5 * (root + x / root);

        // Newton's method ends within one place; Tuckerman's test picks the neighbour that is nearest.
        if (Exceeds(x, root, root + LastPlace))
        {
            root += LastPlace;
        }
        else if (!Exceeds(x, root, root - LastPlace))
        {
            root -= LastPlace;
        }

        return root * scale;
    }

    /// <summary>Whether x is greater than the exact product of a and b, by Dekker's splitting.</summary>
    private static bool Exceeds(double x, double a, double b)
    {
        double aHigh = a * Splitter;
        aHigh -= aHigh - a;
        double bHigh = b * Splitter;
        bHigh -= bHigh - b;
        double aLow = a - aHigh;
        double bLow = b - bHigh;
        double product = a * b;
        return x - product > aHigh * bHigh - product + aHigh * bLow + aLow * bHigh + aLow * bLow;
    }
}
