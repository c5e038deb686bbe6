using Edge.Ground.Forward;

namespace Edge.Ground.Tests.Forward;

public sealed class DerivativeTests
{
    private static readonly double[] ImpactM = KnownAir.Impacts(2.3e3, 55e3, 2777);

    public static TheoryData<string> Operators => ["refractivity", "bending", "bending of refractivity", "cross-section"];

    [Theory]
    [MemberData(nameof(Operators))]
    public void TheAdjointIsTheTransposeOfTheTangentLinear(string name)
    {
        Random random = new(1);
        (Linearisation model, double[] scales, _) = Case(name);
        for (int trial = 0; trial < 5; trial++)
        {
            double[] change = [.. scales.Select(scale => scale * (random.NextDouble() - 0.5))];
            double[] response = model.TangentLinear(change);
            double[] weights = [.. response.Zip(model.Values, (each, value) => each / (value * value))];

            Assert.InRange(KnownAir.Worst([Dot(model.Adjoint(weights), change)], [Dot(weights, response)]), 0, 1e-12);
        }
    }

    [Theory]
    [MemberData(nameof(Operators))]
    public void TheTangentLinearAndTheJacobianMatchFiniteDifferences(string name)
    {
        const double Step = 1e-4;
        Random random = new(2);
        (Linearisation model, double[] scales, Func<double[], double[]> shifted) = Case(name);
        double[] change = [.. scales.Select(scale => scale * (random.NextDouble() - 0.5))];
        double[,] jacobian = model.Jacobian();

        IEnumerable<double> differences = shifted([.. change.Select(each => Step * each)])
            .Zip(shifted([.. change.Select(each => -Step * each)]), (more, less) => (more - less) / (2 * Step));

        Assert.Equal(shifted(new double[change.Length]), model.Values);
        Assert.InRange(KnownAir.Worst(model.TangentLinear(change), differences), 0, 1e-4);
        Assert.InRange(
            KnownAir.Worst(
                model.Values.Select((_, row) => change.Select((each, i) => each * jacobian[row, i]).Sum()),
                model.TangentLinear(change)),
            0,
            1e-8);
    }

    private static double Dot(double[] a, double[] b) => a.Zip(b, (x, y) => x * y).Sum();

    private static double[] Plus(Atmosphere air, IEnumerable<double> change) =>
        [.. air.State.Zip(change, (value, more) => value + more)];

    /// <summary>The linearisation, the size of a usual change of each element, and the operator after a change.</summary>
    private static (Linearisation Model, double[] Scales, Func<double[], double[]> Shifted) Case(string name)
    {
        AtmosphericColumn column = KnownAir.Eyre();
        double[] scales = [.. column.State.Select(value => value < 0 ? 0.3 : 3)];
        BendingOperator bending = new(KnownAir.RadiusM, ImpactM);
        if (name == "cross-section")
        {
            CrossSection front = KnownAir.EyresFront();
            CrossSectionOperator traced = new(KnownAir.RadiusM, ImpactM);
            return (traced.Linearise(front), [.. front.Columns.SelectMany(_ => scales)], change => traced.Apply(
                new CrossSection(
                    front.Columns.Zip(change.Chunk(scales.Length), (each, more) => column.WithState(Plus(each, more))),
                    front.SpacingM)));
        }

        if (name == "bending of refractivity")
        {
            RefractivityProfile profile = KnownAir.Exponential(800, 60e3);
            return (bending.Linearise(profile), [.. profile.State.Select(value => 0.01 * value)],
                change => bending.Apply(new RefractivityProfile(profile.AltitudeM, Plus(profile, change))));
        }

        ObservationOperator forward = name == "bending" ? bending : new RefractivityOperator(KnownAir.Steps(100, 60e3, 1733));
        return (forward.Linearise(column), scales, change => forward.Apply(column.WithState(Plus(column, change))));
    }
}
