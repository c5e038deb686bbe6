using System.Numerics;
using System.Runtime.CompilerServices;
using Edge.Simulation.Media;
using FftFlat;

namespace Edge.Simulation.Screens;

/// <summary>
/// Carries a plane wave through the lowest air by multiple phase screens (Knepp 1983; Sokolovskiy 2001): each slice of air
/// delays the field, and a Fourier transform takes it across the vacuum to the next. The wave travels along x, and y is
/// measured from the centre of curvature.
/// </summary>
internal sealed class SplitStep(double seaRadiusM, double wavenumberPerM, ScreenGrid grid)
{
    /// <summary>The refractivity must be zero from this altitude up.</summary>
    public const double AirTopM = 22e3;

    /// <summary>The wave is whole from below the sea's impact parameter up to this height.</summary>
    public const double BeamTopM = 16e3;

    public const double LastM = 900e3;

    private const double FirstM = -540e3;
    private const double WindowTopM = 20e3;
    private const double EdgeM = 1.5e3;
    private const double EdgeRad = 0.006;

    // Low rays are bent by about 0.02 rad, so they are lowest this far beyond the top of the sphere.
    private const double PlaceM = 60e3;

    // The sea absorbs, without a reflection, as the square of the depth. A grazing ray is halved where it touches sea level.
    private const double SeaSkinM = 12;
    private const double AbsorptionPerM3 = 2.2e-7;
    private const double SeaFloorM = -200;

    /// <summary>The y of the middle of a screen.</summary>
    public double MiddleM => YM(grid.Points / 2);

    /// <summary>The field on the last screen over that of the plane wave, from the lowest point up.</summary>
    /// <param name="refractivity">Of the spherical part of the air, by altitude.</param>
    public Complex[] Propagate(Func<double, double> refractivity, AirStructure structure)
    {
        double[] spherical = [.. Enumerable.Range(0, (int)((AirTopM - SeaFloorM) / AirStructure.LevelStepM) + 2)
            .Select(i => refractivity(SeaFloorM + i * AirStructure.LevelStepM))];
        Complex[] field = [.. Enumerable.Range(0, grid.Points).Select(j => YM(j) - seaRadiusM)
            .Select(heightM => Smooth.Taper(heightM / EdgeM + 0.5) * Smooth.Taper((BeamTopM - heightM) / EdgeM + 1))];
        Complex[] vacuum = [.. Enumerable.Range(0, grid.Points).Select(Vacuum)];
        double[] edge = [.. Enumerable.Range(0, (int)(EdgeM / grid.StepM)).Select(j => Smooth.Taper(j * grid.StepM / EdgeM))];

        var fourier = new FastFourierTransform(grid.Points);
        double[] column = new double[spherical.Length];
        for (int screen = 0; screen < grid.Screens; screen++)
        {
            double xM = FirstM + screen * SpacingM;
            spherical.CopyTo(column, 0);
            double[] added = structure.Column(seaRadiusM * Math.Asin(xM / seaRadiusM) - PlaceM);
            int sea = (int)(-SeaFloorM / AirStructure.LevelStepM);
            for (int i = 0; i < sea + added.Length; i++)
            {
                column[i] += added[Math.Max(i - sea, 0)];
            }

            Refract(field, xM, column);
            Multiply(field, edge);
            fourier.Forward(field);
            Multiply(field, vacuum);
            fourier.Inverse(field);
        }

        return field;
    }

    private double SpacingM => (LastM - FirstM) / grid.Screens;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void Multiply(Complex[] field, Complex[] factors)
    {
        for (int j = 0; j < field.Length; j++)
        {
            field[j] *= factors[j];
        }
    }

    // The screen is periodic, so what reaches either end must be absorbed.
    private static void Multiply(Complex[] field, double[] edge)
    {
        for (int j = 0; j < edge.Length; j++)
        {
            field[j] *= edge[j];
            field[^(j + 1)] *= edge[j];
        }
    }

    private double YM(int point) => seaRadiusM + WindowTopM - (grid.Points - point) * grid.StepM;

    // A bin stands for the direction, among its aliases, that is nearest the middle of the bending. The outermost are absorbed.
    private Complex Vacuum(int bin)
    {
        double span = grid.SpanRad(wavenumberPerM);
        double offset = Math.IEEERemainder(-span * bin / grid.Points - ScreenGrid.MiddleRad, span);
        double sine = ScreenGrid.MiddleRad + offset;
        return Complex.FromPolarCoordinates(
            Smooth.Taper((span / 2 - Math.Abs(offset)) / EdgeRad), wavenumberPerM * SpacingM * (Math.Sqrt(1 - sine * sine) - 1));
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Refract(Complex[] field, double xM, double[] column)
    {
        int PointAbove(double altitudeM) => Math.Clamp(
            (int)Math.Ceiling((Math.Sqrt(Math.Pow(seaRadiusM + altitudeM, 2) - xM * xM) - YM(0)) / grid.StepM), 0, field.Length);
        (int lowest, int end) = (PointAbove(SeaFloorM), PointAbove(AirTopM));
        Array.Clear(field, 0, lowest);
        double radPerN = 1e-6 * wavenumberPerM * SpacingM;
        for (int j = lowest; j < end; j++)
        {
            double yM = YM(j);
            double altitudeM = Math.Sqrt(xM * xM + yM * yM) - seaRadiusM;
            double place = (altitudeM - SeaFloorM) / AirStructure.LevelStepM;
            int below = (int)place;
            (double sin, double cos) = double.SinCos(radPerN * double.Lerp(column[below], column[below + 1], place - below));
            double depthM = SeaSkinM - altitudeM;
            field[j] *= new Complex(cos, sin) * (depthM > 0 ? Math.Exp(-AbsorptionPerM3 * depthM * depthM * SpacingM) : 1);
        }
    }
}

/// <summary>How finely the phase screens divide the air.</summary>
/// <param name="Points">On each screen; a power of two.</param>
internal sealed record ScreenGrid(int Screens = 720, int Points = 32768)
{
    /// <summary>The middle of the range of bending that the screens can carry.</summary>
    public const double MiddleRad = 0.032;

    private const double HeightM = 65536;

    public double StepM => HeightM / Points;

    /// <summary>The width of that range.</summary>
    public double SpanRad(double wavenumberPerM) => Math.Tau / (wavenumberPerM * StepM);
}
