using Edge.Numerics;
using Edge.Retrieval.Geometry;
using Edge.Retrieval.Quality;

namespace Edge.Retrieval;

/// <summary>The result of a retrieval, and the content of a profile packet. A rejected one has no levels.</summary>
internal sealed class Profile(int levels)
{
    public readonly OccultationHeader Header = new();
    public readonly Place Place = new();
    public readonly Diagnostics Diagnostics = new();
    public readonly TangentTrack Track = new();
    public readonly LevelLadder Ladder = new();

    /// <summary>N-units.</summary>
    public readonly LevelSeries Refractivity = new(levels);

    /// <summary>Corrected for the ionosphere, and not blended with the climatology, rad.</summary>
    public readonly LevelSeries Bending = new(levels);

    /// <summary>On the levels of <see cref="Refractivity"/>.</summary>
    public readonly float[] DryTemperatureK = new float[levels];

    public readonly float[] DryTemperatureSigmaK = new float[levels];

    public ProfileFlags Flags;
    public bool HasPlace;

    /// <summary>At the top level. It stands for the weight of all the air above.</summary>
    public double TopTemperatureK;

    public bool IsRejected => (Flags & ProfileFlags.Rejecting) != 0;

    /// <summary>At the level of bending over an impact height, or the nearest that there is, rad.</summary>
    public double BendingNear(double impactHeightM) =>
        Bending.Values[Scalar.Clamp(Ladder.LevelOver(impactHeightM), Bending.Start, Bending.End - 1)];
}

/// <summary>A quantity and its standard deviation on a <see cref="LevelLadder"/>, from a level up to and without another.</summary>
internal sealed class LevelSeries(int levels)
{
    public readonly float[] Values = new float[levels];
    public readonly float[] Sigmas = new float[levels];

    public int Start;
    public int End;
}
