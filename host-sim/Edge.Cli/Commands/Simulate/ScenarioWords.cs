using Edge.Reports.Pages;
using Edge.Simulation;

namespace Edge.Cli.Commands.Simulate;

internal static class ScenarioWords
{
    /// <summary>The signals, and what sets the scenario apart from the usual one.</summary>
    public static string Describe(Scenario scenario)
    {
        Scenario usual = new();
        string? IfOther(Func<Scenario, object?> value, string words) => Equals(value(scenario), value(usual)) ? null : words;
        string?[] parts =
        [
            $"{scenario.Signals.Name} at {scenario.SampleRateHz:0.##} Hz",
            scenario.Rising ? "rising" : "setting",
            IfOther(each => each.LatitudeDeg, $"latitude {scenario.LatitudeDeg:0.##}°"),
            IfOther(each => each.LongitudeDeg, $"longitude {scenario.LongitudeDeg:0.##}°"),
            IfOther(each => each.ReceiverAltitudeM, $"receiver at {scenario.ReceiverAltitudeM / 1e3:0} km"),
            IfOther(each => each.ObliquityDeg, $"{scenario.ObliquityDeg:0}° off the orbit's plane"),
            IfOther(each => (each.FirstSnrVv, each.SecondSnrVv), $"SNR {scenario.FirstSnrVv:0} and {scenario.SecondSnrVv:0} V/V"),
            IfOther(each => each.ThermalNoise, "no noise"),
            IfOther(each => each.IonosphereStrength, $"ionosphere × {scenario.IonosphereStrength:0.#}"),
            IfOther(each => each.Humidity, $"humidity {100 * scenario.Humidity:0} %"),
            IfOther(each => each.Propagation, "multipath"),
            IfOther(each => each.Tropopause, "sharp tropopause"),
            scenario.BoundaryLayerTop is { } top ? $"{top.GradientNPerKm:0} N/km at {top.AltitudeM:0} m" : null,
            IfOther(each => each.Turbulence, "turbulence"),
            IfOther(each => each.Front, "a front"),
            IfOther(each => each.WarmLayers.Count, "a disturbed stratosphere"),
            IfOther(each => each.IonosphereRippleLongestM, "ionospheric waves"),
            IfOther(each => each.Scintillation, $"scintillation with S4 {scenario.Scintillation?.S4:0.00}"),
            IfOther(each => each.SporadicE, "sporadic E"),
            IfOther(each => each.ClockWander, "a wandering transmitter clock"),
            IfOther(each => each.Interference, "interference"),
            scenario.LoopDrift is { } drift ? $"the loop drifts below {drift.ImpactHeightM / 1e3:0.#} km" : null,
            IfOther(each => each.DriftMPerS, $"drift {1e3 * scenario.DriftMPerS:0.##} mm/s"),
            IfOther(each => each.Slips.Count, Words.Count(scenario.Slips.Count, "cycle slip")),
            IfOther(each => each.Gaps.Count, Words.Count(scenario.Gaps.Count, "gap")),
            scenario.SecondLoss is { } loss ? $"second carrier {Fate(loss.Kind)} below {loss.ImpactHeightM / 1e3:0.#} km" : null,
            scenario.Raw is { } raw ? Describe(raw) : null,
            scenario.OpenLoop is { } loop ? $"open loop {(loop.ModelRecorded ? "with" : "without")} its model" : null,
        ];
        return string.Join(", ", parts.OfType<string>());
    }

    private static string Describe(RawTracking raw) =>
        (raw.Reference ? "raw phase with a reference satellite" : "raw phase with a clock solution")
        + (raw.ReferenceSlips.Count > 0 ? " that slips" : "")
        + (raw.GroundStation ? " and a ground station" : "");

    private static string Fate(LossKind kind) => kind switch
    {
        LossKind.Noise => "only noise",
        LossKind.RunAway => "running away",
        _ => "lost",
    };
}
