using Edge.Ground.Humidity;
using Edge.Reports.Pages;
using Edge.Reports.Plots;

namespace Edge.Reports.Humidity;

/// <summary>The page of <c>moist</c>.</summary>
internal static class MoistReport
{
    /// <summary>Higher up, humidity is nothing but its error.</summary>
    private const double MoistTopM = 12e3;

    public static void Write(Stream output, MoistSolution profile, IEnumerable<string> facts, IEnumerable<string> notes)
    {
        MoistLevel[] moist = [.. profile.Levels.Where(level => level.AltitudeM <= MoistTopM)];
        List<Html> body =
        [
            HeightChart.Remarks(profile.Warnings, notes),
            Blocks.Panel(
                "Temperature and pressure",
                [
                    Figure("Temperature", "K", profile.Levels, level => level.TemperatureK, Scale.Tight),
                    Figure("Pressure", "hPa", profile.Levels, level => level.PressureHpa, Scale.Logarithmic),
                    Figure("Refractivity", "N-units", profile.Levels, level => level.Refractivity, Scale.Logarithmic),
                ],
                profile.Method),
        ];
        if (moist.Any(level => level.VapourPressureHpa.Value != 0))
        {
            // Where the error is most of the value, ratios and logarithms of it would only stretch the axes.
            MoistLevel[] sound = [.. moist.TakeWhile(level => level.RelativeHumidityPercent.Sigma < 100)];
            body.Insert(1, Blocks.Panel(
                "Humidity",
                [
                    Figure("Vapour pressure", "hPa", moist, level => level.VapourPressureHpa),
                    Figure("Specific humidity", "g/kg", moist, level => level.SpecificHumidityGPerKg),
                    Figure("Relative humidity", "%", sound, level => level.RelativeHumidityPercent),
                ],
                $"Vapour pressure is negative at {Words.Number(moist.Count(level => level.IsNegative))} of these "
                + $"{Words.Count(moist.Length, "level")}, and is shown as it is. Relative humidity is over liquid water, "
                + "and ends where its error passes 100 %."));
        }

        Page.Write(output, "edge-ro moist", facts, body);
    }

    private static Html Figure(
        string name, string unit, IEnumerable<MoistLevel> levels, Func<MoistLevel, Estimate> quantity, Scale scale = Scale.FromZero)
    {
        ProfilePoint[] points =
            [.. levels.Select(level => new ProfilePoint(level.AltitudeM, quantity(level).Value, quantity(level).Sigma))];
        return HeightChart.Figure(
            name, $"{name} ({unit})", [new("±1σ", Palette.Blue, points, IsBand: true), new("Value", Palette.Blue, points)], scale);
    }
}
