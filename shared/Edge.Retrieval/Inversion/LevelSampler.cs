using Edge.Numerics;
using Edge.Retrieval.Bending;

namespace Edge.Retrieval.Inversion;

/// <summary>Moves refractivity and bending from the working grid to the levels that are downlinked.</summary>
internal static class LevelSampler
{
    /// <summary>No air gives this. The limit only keeps nonsense finite until it is rejected.</summary>
    private const double LargestLogIndex = 0.01;

    /// <summary>Finds each ray's tangent height from a = n r, and gives refractivity against it.</summary>
    public static void BuildRefractivity(ImpactGrid grid, double[] logIndex, int start, Curve refractivity)
    {
        refractivity.Clear();
        for (int level = grid.Count - 1; level >= start; level--)
        {
            double x = logIndex[level];
            x = x > LargestLogIndex ? LargestLogIndex : x < -LargestLogIndex ? -LargestLogIndex : x;
            double excess = x * (1 + x * (0.5 + x / 6));
            double impactHeightM = grid.HeightM(level);
            refractivity.AddBelow((impactHeightM - grid.RadiusM * excess) / (1 + excess), DryAir.NUnitsPerIndex * excess);
        }
    }

    /// <summary>The ladder begins at the ellipsoid, so nothing is delivered from under it.</summary>
    public static void Sample(Curve refractivity, ImpactGrid grid, GridSeries bending, Profile profile)
    {
        LevelLadder ladder = profile.Ladder;
        profile.Refractivity.Start = ladder.LevelOver(refractivity.BottomM);
        profile.Refractivity.End = ladder.Count;
        for (int level = ladder.Count - 1; level >= profile.Refractivity.Start; level--)
        {
            profile.Refractivity.Values[level] = (float)refractivity.At(ladder.HeightM(level));
        }

        double surfaceImpactM = refractivity.BottomM < 0 ? DryAir.IndexPerNUnit * refractivity.At(0) * grid.RadiusM : 0;
        profile.Bending.Start = ladder.LevelOver(Scalar.Max(surfaceImpactM, grid.HeightM(bending.Start)));
        profile.Bending.End = ladder.LevelOver(grid.HeightM(bending.End - 1));
        for (int level = profile.Bending.Start; level < profile.Bending.End; level++)
        {
            profile.Bending.Values[level] = (float)bending.At(grid.Position(ladder.HeightM(level)));
        }
    }
}
