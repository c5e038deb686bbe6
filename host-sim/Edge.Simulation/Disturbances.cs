namespace Edge.Simulation;

/// <summary>A closed loop that falls behind the first carrier for some seconds, and then ends the recording.</summary>
/// <param name="ImpactHeightM">Where it starts to drift.</param>
/// <param name="FollowedShare">The share of the signal's change in Doppler that it still follows.</param>
/// <param name="AmplitudeShare">The share of the amplitude that it still reports.</param>
internal sealed record LoopDrift(double ImpactHeightM, double DurationS, double FollowedShare, double AmplitudeShare);

/// <summary>Bursts of noise on both carriers, as from a radar on the ground.</summary>
/// <param name="NoiseGain">The noise's amplitude in a burst over that outside it.</param>
/// <param name="NoiseIsMeasured">Whether the reported SNR falls in a burst; if not, it only scatters more.</param>
internal sealed record Interference(double NoiseGain, double BurstS, double PeriodS, bool NoiseIsMeasured)
{
    public double NoiseGainAt(double timeS) => (timeS + PeriodS / 2) % PeriodS < BurstS ? NoiseGain : 1;
}

/// <summary>A thin screen of ionospheric irregularities with a power-law spectrum, which the ray sweeps across.</summary>
/// <param name="S4">The first carrier's scintillation index by the theory of weak scatter.</param>
/// <param name="DistanceM">From the screen to the receiver.</param>
/// <param name="SpectralIndex">Of the phase along the screen.</param>
internal sealed record Scintillation(double S4, double DistanceM = 1500e3, double SweepMPerS = 2500, double SpectralIndex = 3);

/// <summary>A thin, dense patch of the E region, centred on the ray's lowest point.</summary>
/// <param name="DepthM">The standard deviation of its Gaussian shape in height.</param>
/// <param name="LengthM">The same along the ray.</param>
internal sealed record SporadicE(double AltitudeM, double PeakPerM3, double DepthM, double LengthM);

/// <summary>A departure from the climate's temperature that is Gaussian in height.</summary>
/// <param name="DepthM">Its standard deviation.</param>
internal sealed record WarmLayer(double AltitudeM, double DepthM, double WarmingK)
{
    public double WarmingKAt(double altitudeM) => WarmingK * Smooth.Bell((altitudeM - AltitudeM) / DepthM);
}

/// <summary>The top of a moist boundary layer, with dry air above it.</summary>
/// <param name="GradientNPerKm">The steepest gradient of refractivity. Below −157 it is a duct.</param>
/// <param name="EdgeM">As in <see cref="MoistLayer"/>.</param>
internal sealed record BoundaryLayerTop(double AltitudeM, double GradientNPerKm, double EdgeM = 130);

/// <summary>Random, flattened eddies of humidity with Kolmogorov's spectrum.</summary>
/// <param name="WetShare">Their RMS refractivity over that of the vapour.</param>
/// <param name="Anisotropy">An eddy's length over its depth.</param>
internal sealed record Turbulence(double WetShare, double Anisotropy = 200);

/// <summary>A sloping surface with dry air beneath it and moist air above.</summary>
/// <param name="AltitudeM">At the profile's place.</param>
/// <param name="Slope">Positive if it rises towards the receiver.</param>
/// <param name="WetShare">The step in refractivity across it over the refractivity of the vapour.</param>
internal sealed record Front(double AltitudeM, double Slope, double WetShare);
