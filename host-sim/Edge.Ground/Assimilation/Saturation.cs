using Edge.Ground.Forward;
using Edge.Physics.Air;
using MathNet.Numerics.LinearAlgebra;

namespace Edge.Ground.Assimilation;

/// <summary>Palmer's (2000) check that no humidity of the state is above saturation, here over water.</summary>
internal static class Saturation
{
    // Holds a level to within about a thousandth of saturation, whatever pulls at it.
    private const double Stiffness = 1e6;
    private const int MostPasses = 4;

    /// <summary>The column with another state, whose humidity is cut back where it must be.</summary>
    public static AtmosphericColumn Limit(AtmosphericColumn column, IEnumerable<double> wanted)
    {
        double[] state = [.. wanted];
        for (int level = 0; level < column.HumidLevels; level++)
        {
            double pressureHpa = column.PressureHpa[level] * state[^1] / column.PressureHpa[0];
            state[column.Levels + level] = Math.Min(state[column.Levels + level], LogHumidity(pressureHpa, state[level]));
        }

        return column.WithState(state);
    }

    public static int[] SaturatedLevels(AtmosphericColumn column) =>
        [.. Enumerable.Range(0, column.HumidLevels).Where(level => Room(column, level) < 1e-3)];

    /// <summary>
    /// Solves the normal equations with the levels that would pass saturation held on it. Cutting them back afterwards
    /// would spoil the rest of the step, which counted on that vapour.
    /// </summary>
    public static Vector<double> Step(AtmosphericColumn column, Matrix<double> curvature, Vector<double> descent)
    {
        List<int> free = [.. Enumerable.Range(0, column.HumidLevels)];
        (curvature, descent) = (curvature.Clone(), descent.Clone());
        for (int pass = 1; ; pass++)
        {
            Vector<double> step = curvature.Cholesky().Solve(descent);
            int[] over =
            [
                .. free.Where(level => step[column.Levels + level] - PerKelvin(column, level) * step[level] > Room(column, level)),
            ];
            if (over.Length == 0 || pass == MostPasses)
            {
                return step;
            }

            foreach (int level in over)
            {
                free.Remove(level);
                (int Element, double Weight)[] normal = [(level, -PerKelvin(column, level)), (column.Levels + level, 1)];
                foreach ((int row, double rowWeight) in normal)
                {
                    descent[row] += Stiffness * rowWeight * Room(column, level);
                    foreach ((int other, double otherWeight) in normal)
                    {
                        curvature[row, other] += Stiffness * rowWeight * otherWeight;
                    }
                }
            }
        }
    }

    private static double Room(AtmosphericColumn column, int level) =>
        LogHumidity(column.PressureHpa[level], column.TemperatureK[level]) - column.State[column.Levels + level];

    private static double PerKelvin(AtmosphericColumn column, int level) =>
        LogHumidity(column.PressureHpa[level], column.TemperatureK[level] + 0.5)
        - LogHumidity(column.PressureHpa[level], column.TemperatureK[level] - 0.5);

    // High up, warm air cannot be saturated: the vapour alone would pass its pressure.
    private static double LogHumidity(double pressureHpa, double temperatureK) =>
        Math.Log(MoistAir.SpecificHumidity(pressureHpa, Math.Min(pressureHpa, MoistAir.SaturationHpa(temperatureK))));
}
