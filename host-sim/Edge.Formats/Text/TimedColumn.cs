using Edge.Physics;
using Edge.Physics.Interpolation;

namespace Edge.Formats.Text;

/// <summary>A column of a table in which each column has values at its own times, and empty cells at the others'.</summary>
/// <param name="Name">In the header.</param>
/// <param name="Format">Of the values.</param>
/// <param name="TimesS">Strictly rising.</param>
/// <param name="Values">One for each time.</param>
internal sealed record TimedColumn(string Name, string Format, double[] TimesS, double[] Values)
{
    public static IEnumerable<TimedColumn> OfPositions(string name, string format, double[] timesS, Vector3D[] positionsM) =>
    [
        new($"{name}_x_m", format, timesS, Array.ConvertAll(positionsM, positionM => positionM.X)),
        new($"{name}_y_m", format, timesS, Array.ConvertAll(positionsM, positionM => positionM.Y)),
        new($"{name}_z_m", format, timesS, Array.ConvertAll(positionsM, positionM => positionM.Z)),
    ];

    /// <summary>The header, and a row for every time that any column has.</summary>
    public static void Write(TableWriter writer, IReadOnlyList<TimedColumn> columns)
    {
        writer.WriteHeader(columns.Select(column => column.Name).Prepend("time_s"));
        foreach (double timeS in columns.Select(column => column.TimesS).Distinct().SelectMany(timesS => timesS).Distinct().Order())
        {
            writer.Write(timeS, "R");
            foreach (TimedColumn column in columns)
            {
                int index = Bisection.Floor(column.TimesS, timeS);
                writer.Write(index >= 0 && column.TimesS[index] == timeS ? column.Values[index] : double.NaN, column.Format);
            }

            writer.EndRow();
        }
    }
}
