using System.Runtime.CompilerServices;
using Edge.Physics;

namespace Edge.Simulation;

/// <summary>Refuses values for which the simulator's models do not hold.</summary>
internal static class ScenarioLimits
{
    public static void Check(Scenario scenario)
    {
        CheckGeometry(scenario);
        CheckSignal(scenario);
        Require(scenario.IonosphereStrength, 0, 5);
        Require(scenario.IonosphereRippleRad, 0, 2e-5);
        Require(scenario.Humidity, 0, 1);
        Require(scenario.GravityWaveK, 0, 5);
        CheckLayers(scenario);
        CheckFaults(scenario);
        if (scenario.Raw is { } raw)
        {
            CheckRaw(raw);
        }

        if (scenario.OpenLoop is { } loop)
        {
            Require(loop.ImpactHeightM, 0, 300e3, "OpenLoop.ImpactHeightM");
            Require(loop.ModelErrorHz, -25, 25, "OpenLoop.ModelErrorHz");
            Require(scenario.SampleRateHz, 50, 1000, "with OpenLoop, SampleRateHz");
        }
    }

    private static void CheckRaw(RawTracking raw)
    {
        foreach (Oscillator oscillator in (Oscillator[])[raw.Oscillator, raw.TransmitterWander])
        {
            Require(oscillator.OffsetS, 0, 0.01, "an oscillator's OffsetS");
            Require(oscillator.Rate, 0, 1e-5, "an oscillator's Rate");
            Require(oscillator.DriftPerS, 0, 1e-8, "an oscillator's DriftPerS");
            Require(oscillator.WhiteNoise, 0, 1e-8, "an oscillator's WhiteNoise");
            Require(oscillator.RandomWalk, 0, 1e-8, "an oscillator's RandomWalk");
        }

        Require(raw.ClockSolutionNoiseM, 0, 100, "Raw.ClockSolutionNoiseM");
        Require(raw.ReferenceFirstSnrVv, 1, 1e5, "Raw.ReferenceFirstSnrVv");
        Require(raw.ReferenceSecondSnrVv, 1, 1e5, "Raw.ReferenceSecondSnrVv");
        if (raw.GroundStation && !raw.Reference)
        {
            throw new InputException("Raw.GroundStation needs Raw.Reference");
        }
    }

    private static void CheckLayers(Scenario scenario)
    {
        Require(scenario.LayerStrength, 0, 3);
        Require(scenario.Tropopause?.AltitudeM, 6e3, 20e3, "Tropopause.AltitudeM");
        Require(scenario.Tropopause?.CoolingK, 0, 10, "Tropopause.CoolingK");
        Require(scenario.Layers.Count, 0, 50);
        foreach (MoistLayer layer in scenario.Layers)
        {
            Require(layer.BottomM, 0, 10e3, "a layer's BottomM");
            Require(layer.TopM, layer.BottomM, 10e3, "a layer's TopM");
            Require(layer.Contrast, -10, 10, "a layer's Contrast");
            Require(layer.EdgeM, 100, 5e3, "a layer's EdgeM");
        }
    }

    private static void CheckGeometry(Scenario scenario)
    {
        Require(scenario.StartUtc?.Year, 1981, 2199, "the year of StartUtc");
        Require(scenario.LatitudeDeg, -90, 90);
        Require(scenario.LongitudeDeg, -360, 360);
        Require(scenario.AzimuthDeg, -360, 360);
        Require(scenario.ReceiverAltitudeM, 400e3, 850e3);
        Require(scenario.ObliquityDeg, -80, 80);
        Require(scenario.TransmitterObliquityDeg, -360, 360);
        Require(scenario.TopHeightM, -50e3, 250e3);
        Require(scenario.BottomHeightM, -350e3, scenario.TopHeightM - 10e3);
    }

    private static void CheckSignal(Scenario scenario)
    {
        Require(scenario.SampleRateHz, 10, 1000);
        Require(scenario.Signals.FirstHz, 1e9, 3e9);
        Require(scenario.Signals.SecondHz, 1e9, scenario.Signals.FirstHz - 1e6);
        Require(scenario.Signals.OrbitRadiusM, 20e6, 45e6);
        Require(scenario.TransmitterNumber, 1, 255);
        Require(scenario.FirstSnrVv, 0, 1e5);
        Require(scenario.SecondSnrVv, 0, 1e5);
        Require(scenario.FirstPhaseOffsetM, -1e8, 1e8);
        Require(scenario.SecondPhaseOffsetM, -1e8, 1e8);
    }

    private static void CheckFaults(Scenario scenario)
    {
        Require(scenario.DriftMPerS, -100, 100);
        Require(scenario.SecondLoss?.ImpactHeightM, 0, 300e3, "SecondLoss.ImpactHeightM");
        foreach (Gap gap in scenario.Gaps)
        {
            Require(gap.DurationS, 0, 600, "a gap's DurationS");
        }
    }

    public static void Require(double? value, double low, double high, [CallerArgumentExpression(nameof(value))] string name = "")
    {
        if (value is double given && !(given >= low && given <= high))
        {
            name = name.Replace("scenario.", "", StringComparison.Ordinal);
            throw new InputException($"{name} is {given}, but must be from {low} to {high}");
        }
    }
}
