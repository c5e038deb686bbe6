using Edge.Numerics;

namespace Edge.Retrieval;

/// <summary>
/// The heights of a profile's levels: from zero up, in three zones of even steps. Refractivity is given at these
/// heights over the ellipsoid, and bending at these impact heights.
/// </summary>
internal sealed class LevelLadder
{
    public const int Zones = 3;

    public readonly int[] StepM = new int[Zones];
    public readonly int[] Steps = new int[Zones];

    public int Count => Steps[0] + Steps[1] + Steps[2] + 1;

    public void SetZone(int zone, int stepM, int steps)
    {
        StepM[zone] = stepM;
        Steps[zone] = steps;
    }

    public int HeightM(int level)
    {
        if (level <= Steps[0])
        {
            return level * StepM[0];
        }

        int rest = level - Steps[0];
        return Steps[0] * StepM[0] + (rest <= Steps[1] ? rest * StepM[1] : Steps[1] * StepM[1] + (rest - Steps[1]) * StepM[2]);
    }

    /// <summary>The lowest level at or over a height; <see cref="Count"/> if there is none.</summary>
    public int LevelOver(double heightM)
    {
        int below = 0;
        for (int zone = 0; zone < Zones; zone++)
        {
            if (heightM <= Steps[zone] * StepM[zone])
            {
                return below + Scalar.Max(0, Scalar.Ceiling(Scalar.Ratio(heightM, StepM[zone])));
            }

            heightM -= Steps[zone] * StepM[zone];
            below += Steps[zone];
        }

        return below + 1;
    }
}
