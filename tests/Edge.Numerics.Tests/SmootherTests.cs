using MathNet.Numerics.LinearAlgebra;

namespace Edge.Numerics.Tests;

public class SmootherTests
{
    [Fact]
    public void TheBandedSolveEqualsADenseOneForAnyWeightsGapsAndStiffness()
    {
        double[] stencil = [-1, 3, -3, 1];
        Random random = new(1);
        for (int round = 0; round < 60; round++)
        {
            int count = random.Next(4, 80);
            int first = random.Next(5);
            double[] values = [.. Enumerable.Range(0, count).Select(_ => random.NextDouble())];
            double[] weights = [.. values.Select((_, i) => i > 2 && random.Next(4) == 0 ? 0 : 0.5 + random.NextDouble())];
            double[] stiffness = [.. values.Select(_ => Math.Pow(10, 5 * random.NextDouble() - 1))];
            Smoother smoother = new(first + count);
            values.CopyTo(smoother.Values, first);
            weights.CopyTo(smoother.Weights, first);
            stiffness.CopyTo(smoother.Stiffness, first);

            smoother.Solve(first, first + count);

            // Feng and Herman's 3.1, with weights in place of the unit matrix.
            Matrix<double> w = CreateMatrix.DenseOfDiagonalArray(weights);
            Matrix<double> s = CreateMatrix.Dense(count - 3, count, (row, at) => stencil.ElementAtOrDefault(at - row));
            Matrix<double> normal = w + s.Transpose() * CreateMatrix.DenseOfDiagonalArray(stiffness[..^3]) * s;
            Assert.Equal(normal.Solve(w * CreateVector.Dense(values)), smoother.Values[first..], (a, b) => Math.Abs(a - b) < 1e-7);
        }
    }

    [Theory]
    [InlineData(20, 8)]
    [InlineData(20, 20)]
    [InlineData(20, 45)]
    [InlineData(150, 150)]
    public void AWaveComesThroughByTheTransferFunction(double halvedPoints, double wavePoints)
    {
        double stiffness = Smoother.StiffnessFor(halvedPoints * halvedPoints);

        double[] smoothed = Smooth(4001, stiffness, i => Math.Cos(Math.Tau * (i - 2000) / wavePoints), _ => 1);

        Assert.Equal(1 / (1 + stiffness * Math.Pow(2 * Math.Sin(Math.PI / wavePoints), 6)), smoothed[2000], 1e-6);
        Assert.Equal(1 / (1 + Math.Pow(halvedPoints / wavePoints, 6)), smoothed[2000], 0.01);
    }

    [Fact]
    public void AParabolaSurvivesTheStiffestSmoothingAndIsCarriedAcrossAGap()
    {
        static double Parabola(int i) => 1 + 0.01 * i - 2e-5 * i * i;

        double[] smoothed = Smooth(800, Smoother.StiffnessFor(1e12), Parabola, i => i is > 300 and < 380 ? 0 : 1);

        Assert.InRange(smoothed.Select((value, i) => Math.Abs(value - Parabola(i))).Max(), 0, 2e-4);
    }

    [Fact]
    public void NothingButGapsGivesZeros() => Assert.All(Smooth(50, 100, _ => 7, _ => 0), value => Assert.Equal(0, value));

    private static double[] Smooth(int count, double stiffness, Func<int, double> value, Func<int, double> weight)
    {
        Smoother smoother = new(count);
        for (int i = 0; i < count; i++)
        {
            (smoother.Values[i], smoother.Weights[i], smoother.Stiffness[i]) = (value(i), weight(i), stiffness);
        }

        smoother.Solve(0, count);
        return smoother.Values;
    }
}
