using System.Buffers.Binary;

namespace Edge.Physics.Earth;

/// <summary>Sea level above the WGS 84 ellipsoid: EGM96 (NGA) on a grid of 1°.</summary>
internal static class Geoid
{
    private const int Rows = 181;
    private const int Columns = 360;

    // Little-endian centimetres, row by row from 90° S, each row from 180° W. tools/Edge.Tables makes it.
    private static readonly byte[] Table = ReadTable();

    /// <param name="latitudeDeg">Geodetic; held to ±90.</param>
    /// <param name="longitudeDeg">East, in any turn.</param>
    /// <returns>NaN unless both are finite.</returns>
    public static double UndulationM(double latitudeDeg, double longitudeDeg)
    {
        if (!double.IsFinite(latitudeDeg) || !double.IsFinite(longitudeDeg))
        {
            return double.NaN;
        }

        double y = Math.Clamp(latitudeDeg, -90, 90) + 90;
        double x = (longitudeDeg % 360 + 540) % 360;
        int row = Math.Min((int)y, Rows - 2);
        int column = (int)x;
        double southM = double.Lerp(NodeM(row, column), NodeM(row, column + 1), x - column);
        double northM = double.Lerp(NodeM(row + 1, column), NodeM(row + 1, column + 1), x - column);
        return double.Lerp(southM, northM, y - row);
    }

    private static double NodeM(int row, int column) =>
        BinaryPrimitives.ReadInt16LittleEndian(Table.AsSpan(sizeof(short) * (row * Columns + column % Columns))) / 100.0;

    private static byte[] ReadTable()
    {
        using Stream resource = typeof(Geoid).Assembly.GetManifestResourceStream("egm96.bin")!;
        byte[] table = new byte[sizeof(short) * Rows * Columns];
        resource.ReadExactly(table);
        return table;
    }
}
