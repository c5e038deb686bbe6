using Edge.Physics.Earth;

namespace Edge.Ground.Humidity;

/// <summary>What a retrieval from refractivity and an outside source assumes. Errors are one standard deviation.</summary>
internal sealed record MoistSettings
{
    /// <summary>Errors this far apart in height are correlated by 1/e.</summary>
    public const double OutsideCorrelationM = 2e3;
    public const double RefractivityCorrelationM = 1e3;

    public double LatitudeDeg { get; init; } = Gravity.UsualLatitudeDeg;

    /// <summary>De Groot (2008, 4.6) found this between a model and radiosondes.</summary>
    public double TemperatureSigmaK { get; init; } = 2;

    public double HumiditySigmaShare { get; init; } = 0.25;

    /// <summary>In place of the profile's own sigmas.</summary>
    public double? RefractivitySigmaShare { get; init; }

    /// <summary>Where the outside temperature comes in; null for the method's usual height.</summary>
    public double? BoundaryM { get; init; }

    /// <summary>A boundary value that is further than this from what the levels under it lead one to expect is an outlier.</summary>
    public double OutlierK { get; init; } = 8;
}
