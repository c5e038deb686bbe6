using Edge.Ground.Forward.Differentiation;
using Edge.Physics.Interpolation;

namespace Edge.Ground.Forward;

/// <summary>
/// Eyre's (1994) equation 4.9 in u = (n·r)²: α = −2a ∫ (d ln n / du) du / √(u − a²). With ln n a cubic in u across each
/// cell the integral is algebraic, so a ray costs one root a cell, and the singularity at its tangent point is exact.
/// </summary>
internal sealed class AbelIntegral
{
    // Where moist layers bend n·r, a cubic in u strays from the air's cubic in altitude, so the lowest cells are halved.
    private const int HalvedCells = 48;

    private readonly Edge[] _edges;
    private readonly double[] _squaresM2;
    private readonly Cell[] _cells;

    public AbelIntegral(RefractivityCurve air, double radiusM)
    {
        List<Edge> edges = [];
        for (int knot = air.LowestTangentKnot; knot < air.Knots.Length; knot++)
        {
            edges.Add(Edge.At(air.Knots[knot], radiusM));
            if (knot < Math.Min(HalvedCells, air.Knots.Length - 1))
            {
                edges.Add(Edge.At(air.Midway(knot), radiusM));
            }
        }

        _edges = [.. edges];
        _squaresM2 = Array.ConvertAll(_edges, edge => edge.SquareM2.Value);
        _cells = [.. _edges.Zip(_edges.Skip(1), Cell.Between)];
    }

    /// <summary>Under the lowest knot the lowest cell's cubic is carried on.</summary>
    public Active BendingRad(double impactM)
    {
        double squareM2 = impactM * impactM;
        int tangentCell = Math.Max(0, Bisection.Floor(_squaresM2, squareM2));
        if (tangentCell >= _cells.Length)
        {
            return Active.Missing;
        }

        double scale = -2 * impactM;
        Active near = FromTangentPoint(_edges[tangentCell], _edges[tangentCell + 1], squareM2);
        Tape? tape = near.Tape;
        tape?.Depend(near, scale);
        double sum = near.Value, rootBelowM = Math.Sqrt(_squaresM2[tangentCell + 1] - squareM2), perRootsBelow = 0;
        for (int i = tangentCell + 1; i < _cells.Length; i++)
        {
            ref readonly Cell cell = ref _cells[i];
            double rootM = Math.Sqrt(_squaresM2[i + 1] - squareM2);
            double w = 1 / (rootBelowM + rootM), w2 = w * w;
            sum += w * (cell.First.Value + w2 * (cell.Third.Value + w2 * cell.Fifth.Value));
            if (tape is not null)
            {
                double perRoots = -w2 * (cell.First.Value + w2 * (3 * cell.Third.Value + w2 * 5 * cell.Fifth.Value));
                tape.Depend(cell.First, scale * w);
                tape.Depend(cell.Third, scale * w * w2);
                tape.Depend(cell.Fifth, scale * w * w2 * w2);
                tape.Depend(_edges[i].SquareM2, scale * (perRootsBelow + perRoots) / (2 * rootBelowM));
                perRootsBelow = perRoots;
            }

            rootBelowM = rootM;
        }

        tape?.Depend(_edges[^1].SquareM2, scale * perRootsBelow / (2 * rootBelowM));
        return tape?.Close(scale * sum) ?? new Active(scale * sum);
    }

    // The gradient is a quadratic in the share of the cell below its top; each power has its own mean over the path.
    private static Active FromTangentPoint(Edge below, Edge above, double squareM2)
    {
        Active widthM2 = above.SquareM2 - below.SquareM2, restM2 = above.SquareM2 - squareM2;
        Active share = restM2 / widthM2;
        Active bulge = (above.LogIndex - below.LogIndex) / widthM2 - Active.Lerp(below.Gradient, above.Gradient, 0.5);
        Active linear = Active.Mix(2 / 3.0, below.Gradient - above.Gradient, 4, bulge);
        return 2 * Active.Sqrt(restM2) * (above.Gradient + share * Active.Mix(1, linear, -16 / 5.0, share * bulge));
    }

    /// <param name="SquareM2">u.</param>
    /// <param name="LogIndex">ln n.</param>
    /// <param name="Gradient">d ln n / du.</param>
    private readonly record struct Edge(Active SquareM2, Active LogIndex, Active Gradient)
    {
        public static Edge At(Knot knot, double radiusM)
        {
            Active excess = Active.Exp(knot.Log + Math.Log(RefractivityCurve.IndexPerUnit));
            Active index = 1 + excess, fromCentreM = radiusM + knot.AltitudeM;
            Active impactM = index * fromCentreM, indexPerM = excess * knot.SlopePerM;

            // The series keeps the digits that 1 + excess rounds away.
            double e = excess.Value;
            Active logIndex = Active.Of(e * (1 - e * (1 / 2.0 - e * (1 / 3.0 - e / 4))), excess, 1 / index.Value);
            return new(impactM * impactM, logIndex, indexPerM / (2 * index * impactM * (index + fromCentreM * indexPerM)));
        }
    }

    /// <summary>The cell's integral is First·w + Third·w³ + Fifth·w⁵, where 1/w is the sum of √(u − a²) at its edges.</summary>
    private readonly record struct Cell(Active First, Active Third, Active Fifth)
    {
        public static Cell Between(Edge below, Edge above)
        {
            Active widthM2 = above.SquareM2 - below.SquareM2, squared = widthM2 * widthM2;
            Active first = Active.Mix(2, above.LogIndex, -2, below.LogIndex);
            return new(
                first,
                squared * Active.Mix(1 / 3.0, below.Gradient, -1 / 3.0, above.Gradient),
                squared * Active.Mix(0.2, widthM2 * (below.Gradient + above.Gradient), -0.2, first));
        }
    }
}
