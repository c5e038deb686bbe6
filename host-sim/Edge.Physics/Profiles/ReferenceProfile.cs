namespace Edge.Physics.Profiles;

/// <summary>The truth of a simulation, or another processor's result, to hold a profile against.</summary>
/// <param name="AltitudeM">Above sea level, strictly rising.</param>
/// <param name="Refractivity">N-units, positive.</param>
/// <param name="DryTemperatureK">NaN where the source has none.</param>
internal sealed record ReferenceProfile(double[] AltitudeM, double[] Refractivity, double[] DryTemperatureK);
