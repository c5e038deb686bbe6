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

    /// <summary>The standard deviation of the Doppler error that orbits and clocks leave in the stratosphere, after that.</summary>
    public double DriftSigmaMPerS;

    public int SlipsRepaired;
    public int GapsBridged;

    /// <summary>The first carrier's scintillation index above the atmosphere; zero if the receiver gave no amplitude.</summary>
    public double S4;

    /// <summary>The standard deviation of the ionosphere's part of the first carrier's phase there, at scales under 4 km.</summary>
    public double PhaseScatterM;

    /// <summary>
    /// The top of the highest likely duct, over the ellipsoid. It holds only with <see cref="ProfileFlags.LikelyDucting"/>.
    /// </summary>
    public double DuctHeightM;
}
