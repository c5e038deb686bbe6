using Edge.Ground.Forward.Differentiation;
using Edge.Physics.Earth;

namespace Edge.Ground.Forward;

/// <summary>
/// The part of a column that no state changes, and the way from a state to refractivity by altitude: steps 2 to 4 of Eyre
/// (1994), section 4.3. A level's depth is ln(surface pressure / its pressure).
/// </summary>
internal sealed class PressureLevels
{
    private readonly double _surfaceAltitudeM;
    private readonly double[] _pressureHpa;
    private readonly double[] _depths;
    private readonly int[] _sublayers;
    private readonly Gravity _gravity;
    private readonly HumidityInterpolation _interpolation;

    public PressureLevels(double latitudeDeg, double surfaceAltitudeM, double[] pressureHpa, HumidityInterpolation interpolation)
    {
        _interpolation = interpolation;
        LatitudeDeg = Require.Within(latitudeDeg, -90, 90, "the latitude in degrees");
        _surfaceAltitudeM = Require.Within(surfaceAltitudeM, -5e3, 1e5, "the surface altitude in m");
        _pressureHpa = Require.Within(pressureHpa, 1e-9, 1500, "a pressure in hPa");
        Require.That(pressureHpa.Length >= 2, "a column needs two levels or more");
        _depths = Array.ConvertAll(pressureHpa, levelHpa => Math.Log(pressureHpa[0] / levelHpa));
        Require.Rising(_depths, "pressure must fall from each level to the next");
        _sublayers = [.. _depths.Zip(_depths.Skip(1), (from, to) => (int)Math.Ceiling((to - from) / ThickestSublayer(from)))];
        _gravity = new Gravity(latitudeDeg);
    }

    public double LatitudeDeg { get; }

    public double[] PressureHpa(double? surfaceHpa)
    {
        double scale = Require.Within(surfaceHpa ?? _pressureHpa[0], 1e-9, 1500, "the surface pressure in hPa") / _pressureHpa[0];
        return Array.ConvertAll(_pressureHpa, levelHpa => scale * levelHpa);
    }

    public Active[] AltitudesM(RefractivityCurve curve)
    {
        int knot = 0;
        return [.. _sublayers.Prepend(0).Select(sublayers => curve.Knots[knot += sublayers].AltitudeM)];
    }

    public RefractivityCurve Curve(Active[] temperatureK, Active[] logHumidity, Active surfaceHpa)
    {
        List<Active> altitudesM = [], logs = [];
        Active geopotentialM = _gravity.GeopotentialHeightM(_surfaceAltitudeM), scaleBelowM = 0;
        Active logSurfaceHpa = Active.Log(surfaceHpa);
        double depthBelow = 0, thickness = 0;
        for (int layer = 0; layer < _sublayers.Length; layer++)
        {
            for (int part = layer == 0 ? 0 : 1; part <= _sublayers[layer]; part++)
            {
                double share = (double)part / _sublayers[layer];
                double depth = double.Lerp(_depths[layer], _depths[layer + 1], share);
                Active kelvin = Active.Lerp(temperatureK[layer], temperatureK[layer + 1], share);
                Active humidity = Humidity(logHumidity[layer], logHumidity[layer + 1], share);
                Active scaleM = ActiveAir.ScaleHeightM(kelvin, humidity);
                thickness = depth - depthBelow;
                geopotentialM = Active.Mix(1, geopotentialM, thickness / 2, scaleBelowM + scaleM);
                altitudesM.Add(_gravity.AltitudeM(geopotentialM));
                logs.Add(ActiveAir.LogRefractivity(logSurfaceHpa - depth, kelvin, humidity));
                (depthBelow, scaleBelowM) = (depth, scaleM);
            }
        }

        return RefractivityCurve.Through(altitudesM, logs, (altitudesM[^1] - altitudesM[^2]) / thickness);
    }

    // About 120 m at the ground, where gradients change fastest, 230 m at 10 km, and 800 m above 25 km.
    private static double ThickestSublayer(double depth) => Math.Min(0.015 + depth * (0.008 + 0.005 * depth), 0.11);

    private Active Humidity(Active logBelow, Active logAbove, double share) => _interpolation == HumidityInterpolation.Linear
        ? Active.Lerp(Active.Exp(logBelow), Active.Exp(logAbove), share)
        : Active.Exp(Active.Lerp(logBelow, logAbove, share));
}
