namespace Edge.Retrieval.Quality;

/// <summary>What the retrieval found out about the signal, for those who judge its profile.</summary>
internal sealed class Diagnostics
{
    /// <summary>Above the atmosphere; zero if the receiver gave none.</summary>
    public double FirstSnrVv;

    public double SecondSnrVv;

    /// <summary>Scatter about the background at 60–80 km.</summary>
    public double BendingNoiseRad;

    /// <summary>The Doppler offset that self-calibration removed.</summary>
    public double DriftMPerS;

    /// <summary>The impact height below which the ionospheric correction is a model's.</summary>
    public double SecondCarrierFloorM;

    /// <summary>The impact height above which the climatology outweighs the measurement.</summary>
    public double BackgroundHeightM;

    public int SlipsRepaired;
    public int GapsBridged;
}
