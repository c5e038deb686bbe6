using Edge.Physics.Profiles;

namespace Edge.Physics.Tests.Profiles;

public class LayerFinderTests
{
    [Fact]
    public void TheStandardAtmospheresTropopauseIsAtElevenKilometres() =>
        Assert.Equal(new TropopauseLevel(11e3, StandardK(11e3)), LayerFinder.FindTropopause(Levels(StandardK), 45));

    [Fact]
    public void AStableLayerThinnerThanTheDefinitionAsksIsNoTropopause()
    {
        RefractivityLevel[] levels = Levels(z => StandardK(z) + 6.5e-3 * Math.Clamp(z - 8e3, 0, 400));

        Assert.Equal(11e3, LayerFinder.FindTropopause(levels, 45)!.AltitudeM);
    }

    [Fact]
    public void AProfileThatEndsInTheStratosphereHasNoTropopause() =>
        Assert.Null(LayerFinder.FindTropopause(Levels(StandardK)[120..], 45));

    [Fact]
    public void TheBoundaryLayersTopIsAtAStepOfRefractivity()
    {
        BoundaryLayer layer = LayerFinder.FindBoundaryLayer(Levels(StandardK, z => 10 * Math.Tanh((1500 - z) / 200)))!;

        Assert.Equal(1500, layer.AltitudeM);
        Assert.Equal(-300 / 8.0 * Math.Exp(-1.5 / 8) - 100 * Math.Tanh(0.5), layer.GradientPerKm, 0.1);
    }

    [Fact]
    public void AProfileThatEndsHighHasNoBoundaryLayer() =>
        Assert.Null(LayerFinder.FindBoundaryLayer(Levels(StandardK, z => 10 * Math.Tanh((2500 - z) / 200))[15..]));

    private static double StandardK(double altitudeM) => 288.15 - 6.5e-3 * Math.Min(altitudeM, 11e3);

    private static RefractivityLevel[] Levels(Func<double, double> temperatureK, Func<double, double>? added = null) =>
    [
        .. Enumerable.Range(0, 300).Select(index => 100.0 * index)
            .Select(z =>
                new RefractivityLevel(z, 300 * Math.Exp(-z / 8e3) + (added?.Invoke(z) ?? 0), 0, temperatureK(z), 0, 0, 0, 0)),
    ];
}
