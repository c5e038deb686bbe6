using Edge.Physics.Profiles;

namespace Edge.Formats.Profiles;

/// <summary>The names under which JSON and netCDF both give <see cref="SoundingDiagnostics"/>.</summary>
internal static class DiagnosticFields
{
    public static IReadOnlyList<(string Name, Func<SoundingDiagnostics, double> Value)> All { get; } =
    [
        ("first_frequency_hz", diagnostics => diagnostics.FirstFrequencyHz),
        ("second_frequency_hz", diagnostics => diagnostics.SecondFrequencyHz),
        ("first_snr_vv", diagnostics => diagnostics.FirstSnrVv),
        ("second_snr_vv", diagnostics => diagnostics.SecondSnrVv),
        ("bending_noise_rad", diagnostics => diagnostics.BendingNoiseRad),
        ("drift_m_per_s", diagnostics => diagnostics.DriftMPerS),
        ("second_carrier_floor_m", diagnostics => diagnostics.SecondCarrierFloorM),
        ("background_height_m", diagnostics => diagnostics.BackgroundHeightM),
        ("slips_repaired", diagnostics => diagnostics.SlipsRepaired),
        ("gaps_bridged", diagnostics => diagnostics.GapsBridged),
    ];

    /// <summary>None for a packet that does not have them.</summary>
    public static (string Name, double Value)[] Of(SoundingTrust? trust) => trust is null ? [] :
    [
        ("s4", trust.S4),
        ("phase_scatter_m", trust.PhaseScatterM),
        ("duct_altitude_m", trust.DuctAltitudeM),
        ("receiver_velocity_sigma_m_per_s", trust.ReceiverVelocitySigmaMPerS),
        ("reference_clock_share", trust.ReferenceClockShare),
        ("drift_sigma_m_per_s", trust.DriftSigmaMPerS),
    ];
}
