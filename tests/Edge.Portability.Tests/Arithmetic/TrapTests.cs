namespace Edge.Portability.Tests.Arithmetic;

public sealed class TrapTests
{
    [Theory]
    [InlineData(nameof(TrapSamples.Divide), 1, 0, typeof(DivideByZeroException))]
    [InlineData(nameof(TrapSamples.Divide), 0, -0.0, typeof(DivideByZeroException))]
    [InlineData(nameof(TrapSamples.DivideSingles), 1, 1e-60, typeof(DivideByZeroException))]
    [InlineData(nameof(TrapSamples.DivideAfterBranch), -1, 0, typeof(DivideByZeroException))]
    [InlineData(nameof(TrapSamples.Remainder), 1, 0, typeof(DivideByZeroException))]
    [InlineData(nameof(TrapSamples.Divide), 1e200, 1e-200, typeof(NotFiniteNumberException))]
    [InlineData(nameof(TrapSamples.CompareRoot), -1, 0, typeof(NotFiniteNumberException))]
    [InlineData(nameof(TrapSamples.StoreProduct), 1e200, 1e200, typeof(NotFiniteNumberException))]
    [InlineData(nameof(TrapSamples.StoreSingle), 1e20, 1e20, typeof(NotFiniteNumberException))]
    [InlineData(nameof(TrapSamples.ToInteger), double.NaN, 1, typeof(NotFiniteNumberException))]
    [InlineData(nameof(TrapSamples.ToInteger), 2147483648, 1, typeof(OverflowException))]
    [InlineData(nameof(TrapSamples.ToInteger), -2147483649, 1, typeof(OverflowException))]
    [InlineData(nameof(TrapSamples.ToByte), 16, 16, typeof(OverflowException))]
    public void WhatPassesOnTheDesktopThrowsOnceTrapped(string name, double a, double b, Type expected)
    {
        Func<double, double, double> sample = Sample(name);

        Assert.Null(Record.Exception(() => sample(a, b)));
        Assert.Throws(expected, () => TrappedFlight.Twin(sample)(a, b));
    }

    [Theory]
    [InlineData(nameof(TrapSamples.Divide), 1, 3)]
    [InlineData(nameof(TrapSamples.DivideSingles), 1, 3)]
    [InlineData(nameof(TrapSamples.DivideAfterBranch), 3, 0)]
    [InlineData(nameof(TrapSamples.DivideIntegers), 7, 2)]
    [InlineData(nameof(TrapSamples.ToInteger), 2147483647.9, 1)]
    [InlineData(nameof(TrapSamples.ToInteger), -2147483648.9, 1)]
    public void SoundArithmeticKeepsItsBits(string name, double a, double b) =>
        Assert.Equal(Sample(name)(a, b), TrappedFlight.Twin(Sample(name))(a, b));

    private static Func<double, double, double> Sample(string name) =>
        typeof(TrapSamples).GetMethod(name)!.CreateDelegate<Func<double, double, double>>();
}
