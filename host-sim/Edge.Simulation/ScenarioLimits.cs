using System.Runtime.CompilerServices;
using Edge.Physics;
using Edge.Simulation.Screens;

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
        CheckDisturbances(scenario);
        CheckLowAir(scenario);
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

    private static void CheckDisturbances(Scenario scenario)
    {
        Require(scenario.IonosphereRippleLongestM, 30e3, 300e3);
        Require(scenario.ClockWander, 0, 1e-9);
        Require(scenario.Scintillation?.S4, 0, 1);
        Require(scenario.Scintillation?.DistanceM, 200e3, 4000e3);
        Require(scenario.Scintillation?.SweepMPerS, 100, 8000);
        Require(scenario.Scintillation?.SpectralIndex, 2, 4);
        Require(scenario.SporadicE?.AltitudeM, 80e3, 130e3);
        Require(scenario.SporadicE?.PeakPerM3, 0, 1e12);
        Require(scenario.SporadicE?.DepthM, 300, 5e3);
        Require(scenario.SporadicE?.LengthM, 50e3, 1e8);
        Require(scenario.LoopDrift?.DurationS, 0, 60);
        Require(scenario.LoopDrift?.FollowedShare, 0, 1);
        Require(scenario.LoopDrift?.AmplitudeShare, 0, 1);
        Require(scenario.Interference?.NoiseGain, 1, 1000);
        Require(scenario.Interference?.PeriodS, 0.1, 600);
        Require(scenario.Interference?.BurstS, 0, 600);
        foreach (WarmLayer layer in scenario.WarmLayers)
        {
            Require(layer.AltitudeM, 10e3, 100e3, "a warm layer's AltitudeM");
            Require(layer.DepthM, 1e3, 20e3, "a warm layer's DepthM");
            Require(layer.WarmingK, -60, 60, "a warm layer's WarmingK");
        }
    }

    private static void CheckLowAir(Scenario scenario)
    {
        Require(scenario.BoundaryLayerTop?.AltitudeM, 300, 4e3);
        Require(scenario.BoundaryLayerTop?.GradientNPerKm, -500, -80);
        Require(scenario.BoundaryLayerTop?.EdgeM, 100, 1e3);
        Require(scenario.Turbulence?.WetShare, 0, 0.2);
        Require(scenario.Turbulence?.Anisotropy, 50, 1e4);
        Require(scenario.Front?.AltitudeM, 0, 8e3);
        Require(scenario.Front?.Slope, -0.05, 0.05);
        Require(scenario.Front?.WetShare, 0, 1);
        if (scenario.Propagation == PropagationKind.Screens)
        {
            Require(scenario.Signals.FirstHz, 1e9, 1.7e9, "with Screens, Signals.FirstHz");
            Require(scenario.SecondLoss?.ImpactHeightM ?? 0, LowAir.JoinTopM, 300e3, "with Screens, SecondLoss.ImpactHeightM");
        }
        else if (scenario.Turbulence is not null || scenario.Front is not null)
        {
            throw new InputException("Turbulence and a Front need Propagation to be Screens");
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
            name = name.Replace("scenario.", "", StringComparison.Ordinal).Replace("?", "", StringComparison.Ordinal);
            throw new InputException($"{name} is {given}, but must be from {low} to {high}");
        }
    }
}
