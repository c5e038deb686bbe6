namespace Edge.Numerics;

/// <summary>
/// The fast Fourier transform, X(j) = Σ x(n) exp(−2πi jn/N), in place, for N a power of two.
/// It keeps floats and works in doubles, and makes its twiddles as it goes: there is no table for an upset to hit.
/// </summary>
internal sealed class Fourier(int length)
{
    public readonly float[] Real = new float[length];
    public readonly float[] Imaginary = new float[length];

    public void Transform()
    {
        ReverseBits();
        int span = 1;
        for (; 4 * span <= length; span *= 4)
        {
            CombineFours(span);
        }

        if (span < length)
        {
            CombinePairs(span);
        }
    }

    private void ReverseBits()
    {
        float[] real = Real;
        float[] imaginary = Imaginary;
        for (int i = 1, reversed = 0; i < real.Length; i++)
        {
            int bit = length >> 1;
            for (; (reversed & bit) != 0; bit >>= 1)
            {
                reversed ^= bit;
            }

            reversed |= bit;
            if (i < reversed)
            {
                float re = real[i];
                float im = imaginary[i];
                real[i] = real[reversed];
                imaginary[i] = imaginary[reversed];
                real[reversed] = re;
                imaginary[reversed] = im;
            }
        }
    }

    /// <summary>Two radix-2 stages at once, which halves the trips to memory.</summary>
    private void CombineFours(int span)
    {
        float[] real = Real;
        float[] imaginary = Imaginary;
        double stepRe = Angle.Cos(Angle.Turn / (4 * span));
        double stepIm = -Angle.Sin(Angle.Turn / (4 * span));
        double re1 = 1, im1 = 0;
        for (int offset = 0; offset < span; offset++)
        {
            double re2 = re1 * re1 - im1 * im1, im2 = 2 * re1 * im1;
            double re3 = re2 * re1 - im2 * im1, im3 = re2 * im1 + im2 * re1;
            for (int a = offset; a < real.Length; a += 4 * span)
            {
                int b = a + span, c = b + span, d = c + span;
                double bRe = re2 * real[b] - im2 * imaginary[b], bIm = re2 * imaginary[b] + im2 * real[b];
                double cRe = re1 * real[c] - im1 * imaginary[c], cIm = re1 * imaginary[c] + im1 * real[c];
                double dRe = re3 * real[d] - im3 * imaginary[d], dIm = re3 * imaginary[d] + im3 * real[d];
                double sumRe = real[a] + bRe, sumIm = imaginary[a] + bIm;
                double restRe = real[a] - bRe, restIm = imaginary[a] - bIm;
                real[a] = (float)(sumRe + (cRe + dRe));
                imaginary[a] = (float)(sumIm + (cIm + dIm));
                real[c] = (float)(sumRe - (cRe + dRe));
                imaginary[c] = (float)(sumIm - (cIm + dIm));
                real[b] = (float)(restRe + (cIm - dIm));
                imaginary[b] = (float)(restIm - (cRe - dRe));
                real[d] = (float)(restRe - (cIm - dIm));
                imaginary[d] = (float)(restIm + (cRe - dRe));
            }

            double next = re1 * stepRe - im1 * stepIm;
            im1 = re1 * stepIm + im1 * stepRe;
            re1 = next;
        }
    }

    /// <summary>The last stage, when the number of stages is odd.</summary>
    private void CombinePairs(int span)
    {
        float[] real = Real;
        float[] imaginary = Imaginary;
        double stepRe = Angle.Cos(Angle.Pi / span);
        double stepIm = -Angle.Sin(Angle.Pi / span);
        double re = 1, im = 0;
        for (int a = 0, b = span; a < span; a++, b++)
        {
            double bRe = re * real[b] - im * imaginary[b], bIm = re * imaginary[b] + im * real[b];
            real[b] = (float)(real[a] - bRe);
            imaginary[b] = (float)(imaginary[a] - bIm);
            real[a] = (float)(real[a] + bRe);
            imaginary[a] = (float)(imaginary[a] + bIm);

            double next = re * stepRe - im * stepIm;
            im = re * stepIm + im * stepRe;
            re = next;
        }
    }
}
