using Edge.Physics.Profiles;

namespace Edge.Formats.Profiles;

/// <summary>Brings levels as a file has them to what <see cref="ReferenceProfile"/> promises.</summary>
internal static class ReferenceLevels
{
    /// <summary>
    /// Leaves out levels without a height or a positive refractivity, and repeats. Null if fewer than two remain.
    /// </summary>
    public static ReferenceProfile? Sorted(double[] altitudeM, double[] refractivity, double[] dryTemperatureK)
    {
        int[] levels =
        [
            .. Enumerable.Range(0, altitudeM.Length)
                .Where(i => double.IsFinite(altitudeM[i]) && refractivity[i] > 0)
                .DistinctBy(i => altitudeM[i])
                .OrderBy(i => altitudeM[i]),
        ];
        return levels.Length < 2 ? null : new ReferenceProfile(
            Array.ConvertAll(levels, i => altitudeM[i]),
            Array.ConvertAll(levels, i => refractivity[i]),
            Array.ConvertAll(levels, i => dryTemperatureK[i] > 0 ? dryTemperatureK[i] : double.NaN));
    }
}
