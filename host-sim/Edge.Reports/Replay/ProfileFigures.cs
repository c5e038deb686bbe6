using Edge.Ground.Forward;
using Edge.Physics.Profiles;
using Edge.Reports.Pages;
using Edge.Reports.Plots;

namespace Edge.Reports.Replay;

/// <summary>The profile as it came down, with its uncertainty and its reference.</summary>
internal static class ProfileFigures
{
    private const string Altitude = "Altitude";

    public static Html Panel(Sounding sounding, ObservedProfile? reference)
    {
        double topM = sounding.Levels[^1].AltitudeM;
        ProfilePoint[] Expected(Func<RefractivityLevel, double> value) =>
            [.. (reference?.Levels ?? []).Where(level => level.AltitudeM <= topM)
                .Select(level => new ProfilePoint(level.AltitudeM, value(level)))];

        ProfilePoint[] bending = Bending(sounding), refractivity = Refractivity(sounding), temperature = Temperature(sounding);
        ProfilePoint[] expectedK = Expected(level => level.DryTemperatureK);
        Html[] figures =
        [
            Chart.Figure(BendingTitle(sounding), "Bending angle on a logarithmic axis against impact height, with its error band.",
                () => Plot(
                Axis.Logarithmic("Bending angle (mrad)", bending.Select(level => level.Value)),
                ProfilePlot.HeightAxis("Impact height", topM),
                bending,
                ExpectedBending(sounding, reference))),
            Chart.Figure("Refractivity", "Refractivity on a logarithmic axis against altitude, with its error band.", () => Plot(
                Axis.Logarithmic("Refractivity (N-units)", refractivity.Select(level => level.Value)),
                ProfilePlot.HeightAxis(Altitude, topM),
                refractivity,
                Expected(level => level.Refractivity))),
            Chart.Figure("Dry temperature", "Dry temperature against altitude, with its error band.", () => Plot(
                Axis.Linear("Dry temperature (K)", ProfilePlot.Reach([.. temperature, .. expectedK])),
                ProfilePlot.HeightAxis(Altitude, topM),
                temperature,
                expectedK)),
        ];
        return Blocks.Panel(
            "Profile, as decoded from the downlink",
            figures,
            "Altitude is above sea level. "
            + (sounding.IsCompact
                ? "Bending is derived from the refractivity, and is no measurement. "
                : "Bending is corrected for the ionosphere and not blended with climatology. ")
            + "Dry temperature takes no account of water vapour, so it reads too cold in moist air. "
            + "Where no error band shows, it is narrower than the line."
            + (reference is null ? "" : " The reference's bending is computed from its refractivity."));
    }

    /// <summary>With nothing to hold the profile against, its sigmas are shown on their own scale.</summary>
    public static Html UncertaintyPanel(Sounding sounding, bool hasReference)
    {
        Html Figure(string quantity, string unit, string height, IEnumerable<ProfilePoint> levels)
        {
            ProfilePoint[] sigmas =
            [
                .. levels
                    .Select(level => new ProfilePoint(level.HeightM, level.Sigma * (unit == "%" ? 100 / Math.Abs(level.Value) : 1))),
            ];
            return Chart.Figure(quantity, $"{quantity}: stated uncertainty on a logarithmic axis against height.", () => new Chart(
                Axis.Logarithmic($"Stated σ ({unit})", sigmas.Select(level => level.Value)),
                ProfilePlot.HeightAxis(height, sounding.Levels[^1].AltitudeM),
                [ProfilePlot.Curve("", Palette.Blue, sigmas)]));
        }

        return Blocks.Panel(
            "Uncertainty",
            [
                Figure(BendingTitle(sounding), "%", "Impact height", Bending(sounding)),
                Figure("Refractivity", "%", Altitude, Refractivity(sounding)),
                Figure("Dry temperature", "K", Altitude, Temperature(sounding)),
            ],
            "One standard deviation, as estimated on board. "
            + (sounding.IsCompact ? "That of bending is derived from that of refractivity. " : "")
            + (hasReference ? "The reference shares no height with this profile." : "There is no reference to check it against."));
    }

    private static string BendingTitle(Sounding sounding) => sounding.IsCompact ? "Bending angle, derived" : "Bending angle";

    // The reference is the wider line and lies beneath, so both show where they agree.
    private static Chart Plot(Axis x, Axis y, ProfilePoint[] retrieved, ProfilePoint[] expected) => new(x, y,
    [
        ProfilePlot.Band("±1σ", Palette.Blue, retrieved),
        ProfilePlot.Curve(expected.Any(level => double.IsFinite(level.Value)) ? "Reference" : "", Palette.PaleOrange, expected, 5),
        ProfilePlot.Curve("Retrieved", Palette.Blue, retrieved, 1.6f),
    ]);

    private static ProfilePoint[] Bending(Sounding sounding) =>
        [.. sounding.Bending.Select(level =>
            new ProfilePoint(level.ImpactHeightM, 1e3 * level.BendingRad, 1e3 * level.BendingSigmaRad))];

    private static ProfilePoint[] Refractivity(Sounding sounding) =>
        [.. sounding.Levels.Select(level => new ProfilePoint(level.AltitudeM, level.Refractivity, level.RefractivitySigma))];

    private static ProfilePoint[] Temperature(Sounding sounding) =>
        [.. sounding.Levels.Select(level => new ProfilePoint(level.AltitudeM, level.DryTemperatureK, level.DryTemperatureSigmaK))];

    private static ProfilePoint[] ExpectedBending(Sounding sounding, ObservedProfile? reference)
    {
        if (reference is null || sounding.Bending.Count == 0 || sounding.Place is not { } place)
        {
            return [];
        }

        try
        {
            BendingOperator forward =
                new(place.RadiusOfCurvatureM + place.UndulationM, sounding.Bending.Select(level => level.ImpactParameterM));
            double[] bendingRad = forward.Apply(RefractivityProfile.Of(reference.Levels));
            return [.. sounding.Bending.Zip(bendingRad, (level, angleRad) => new ProfilePoint(level.ImpactHeightM, 1e3 * angleRad))];
        }
        catch (UnusableInputException)
        {
            // A reference that no air could have still shows in the other plots.
            return [];
        }
    }
}
