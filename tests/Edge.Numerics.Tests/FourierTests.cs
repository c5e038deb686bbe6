using System.Numerics;
using MathNet.Numerics.IntegralTransforms;
using Fourier = Edge.Numerics.Fourier;

namespace Edge.Numerics.Tests;

public class FourierTests
{
    [Theory]
    [InlineData(2)]
    [InlineData(16)]
    [InlineData(4096)]
    [InlineData(8192)]
    public void TransformMatchesMathNetToSinglePrecision(int length)
    {
        Random random = new(length);
        Fourier fourier = new(length);
        var expected = new Complex[length];
        for (int i = 0; i < length; i++)
        {
            expected[i] = new(fourier.Real[i] = random.NextSingle() - 0.5f, fourier.Imaginary[i] = random.NextSingle() - 0.5f);
        }

        fourier.Transform();
        MathNet.Numerics.IntegralTransforms.Fourier.Forward(expected, FourierOptions.Matlab);

        double worst = expected.Select((value, i) => (value - new Complex(fourier.Real[i], fourier.Imaginary[i])).Magnitude).Max();
        Assert.InRange(worst, 0, 1e-6 * Math.Sqrt(length));
    }

    [Fact]
    public void PhasorMatchesTheLibraryOverManyTurns()
    {
        Random random = new(1);
        Phasor phasor = new();
        for (int i = 0; i < 10_000; i++)
        {
            double turns = 1e5 * (random.NextDouble() - 0.5);
            phasor.Set(turns);
            Assert.InRange(double.Hypot(phasor.Cos - double.CosPi(2 * turns), phasor.Sin - double.SinPi(2 * turns)), 0, 2e-8);
        }
    }
}
