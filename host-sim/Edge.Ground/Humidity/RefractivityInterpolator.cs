using Edge.Physics.Air;
using Edge.Physics.Earth;
using Edge.Physics.Interpolation;
using Edge.Physics.Profiles;

namespace Edge.Ground.Humidity;

/// <summary>A profile's refractivity and its error at any height, and what it shows of pressure by itself.</summary>
internal sealed class RefractivityInterpolator
{
    /// <summary>A guess at the temperature of a top this high no longer shows in the troposphere.</summary>
    public const double ForgottenFromM = 50e3;

    private readonly Polyline _refractivity;
    private readonly Polyline _sigmaShare;

    /// <param name="levels">Rising; at least two.</param>
    /// <param name="settings">For gravity and the error.</param>
    public RefractivityInterpolator(IReadOnlyList<RefractivityLevel> levels, MoistSettings settings)
    {
        Levels = levels;
        Gravity = new(settings.LatitudeDeg);
        _refractivity = Polyline.Of(levels, level => level.AltitudeM, level => level.Refractivity);
        _sigmaShare = Polyline.Of(levels, level => level.AltitudeM, level => settings.RefractivitySigmaShare
            ?? (level.RefractivitySigma >= 0 ? level.RefractivitySigma / level.Refractivity : UsualSigmaShare(level.AltitudeM)));
    }

    public IReadOnlyList<RefractivityLevel> Levels { get; }

    public Gravity Gravity { get; }

    public double BottomM => Levels[0].AltitudeM;

    public double TopM => Levels[^1].AltitudeM;

    /// <summary>Whether the processor that made the profile gave the pressure at its top.</summary>
    public bool HasTopPressure => Levels[^1] is { DryPressureHpa: > 0 } or { DryTemperatureK: > 0 };

    public double At(double altitudeM) => _refractivity.Exponential(altitudeM);

    public double SigmaShareAt(double altitudeM) => _sigmaShare.Linear(altitudeM);

    /// <summary>The top's pressure as the profile gives it, or else from the way that refractivity falls off there.</summary>
    public TopPressure OwnTop()
    {
        const double GivenSigmaShare = 0.03;
        const double GuessedSigmaShare = 0.08;
        RefractivityLevel top = Levels[^1];
        double temperatureK = top.DryPressureHpa > 0 ? MoistAir.DryCoefficient * top.DryPressureHpa / top.Refractivity
            : top.DryTemperatureK > 0 ? top.DryTemperatureK
            : TemperatureOfScaleHeightK();
        double sigmaShare = !HasTopPressure ? GuessedSigmaShare
            : top.DryTemperatureSigmaK > 0 ? top.DryTemperatureSigmaK / temperatureK
            : GivenSigmaShare;
        return new TopPressure(TopM, top.Refractivity * temperatureK / MoistAir.DryCoefficient) { OwnSigmaShare = sigmaShare };
    }

    /// <summary>For a profile without sigmas: 1 % at the ground, and 0.2 % from 10 km up.</summary>
    private static double UsualSigmaShare(double altitudeM) => double.Lerp(0.01, 0.002, Math.Clamp(altitudeM / 10e3, 0, 1));

    /// <summary>With a steady lapse rate Γ, the scale height of density is T / (g/R + Γ), and its slope gives Γ.</summary>
    private double TemperatureOfScaleHeightK()
    {
        const double SteepestSlope = 0.12;
        double depthM = Math.Min(3e3, (TopM - BottomM) / 2);
        double ScaleHeightM(double upperM) => depthM / Math.Max(1e-6, Math.Log(At(upperM - depthM) / At(upperM)));
        double slope = Math.Clamp((ScaleHeightM(TopM) - ScaleHeightM(TopM - depthM)) / depthM, -SteepestSlope, SteepestSlope);
        double scaleHeightM = ScaleHeightM(TopM) + slope * depthM / 2;
        return Math.Clamp(scaleHeightM * Gravity.MPerS2(TopM) / MoistAir.DryGasConstant / (1 - slope), 170, 310);
    }
}

/// <summary>Where the hydrostatic integral starts.</summary>
internal sealed record TopPressure(double AltitudeM, double PressureHpa)
{
    /// <summary>The error of a pressure that owes nothing to the outside source.</summary>
    public double OwnSigmaShare { get; init; }

    /// <summary>The error of the outside temperature, if the pressure is that times the refractivity there.</summary>
    public double OutsideSigmaShare { get; init; }

    public static TopPressure Of(double altitudeM, double refractivity, Estimate temperatureK, double vapourHpa = 0) => new(
        altitudeM,
        (refractivity - MoistAir.Refractivity(0, temperatureK.Value, vapourHpa)) * temperatureK.Value / MoistAir.DryCoefficient)
    {
        OutsideSigmaShare = temperatureK.Sigma / temperatureK.Value,
    };
}
