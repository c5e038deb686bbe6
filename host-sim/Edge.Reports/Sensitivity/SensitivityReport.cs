using Edge.Ground.Sensitivity;
using Edge.Physics.Profiles;
using Edge.Reports.Pages;
using Edge.Reports.Plots;

namespace Edge.Reports.Sensitivity;

/// <summary>The page of <c>sensitivity</c>.</summary>
internal static class SensitivityReport
{
    public const string Title = "edge-ro sensitivity";

    private const double BudgetK = 0.1;

    private static readonly double[] HeightsM = [10e3, 20e3, 26e3, 30e3];

    public static void Write(
        Stream output, Effects effects, double boundaryM, ProfileCovariance? covariance, IEnumerable<string> facts) =>
        Page.Write(
            output,
            Title,
            facts,
            [
                Blocks.Tiles(Headlines(effects).Select(line => new Fact(line.Name, line.Value, line.Detail))),
                Blocks.Panel(
                    "Doppler bias",
                    [
                        Figure(effects, Fault.DopplerBias),
                        Figure(effects, Fault.DopplerBiasBounded),
                        Figure(effects, Fault.DopplerBiasSelfCalibrated),
                    ],
                    "Spoiled less unspoiled, with the same noise; the mean, if there are several occultations. "
                    + "The bias is a steady drift of both phases, as an error of orbit or clock gives. "
                    + $"A boundary is the unspoiled temperature at {Words.Kilometres(boundaryM)}. "
                    + "The ripple of about 0.01 K is the packet's rounding."),
                Blocks.Panel(
                    "Boundary value and second carrier",
                    [Figure(effects, Fault.BoundaryValue), Figure(effects, Fault.SecondCarrierLoss)],
                    "A wrong boundary value fades as the density grows. "
                    + "The payload usually keeps the second carrier down to 12 km of impact height."),
                Blocks.Heading("Change of dry temperature"),
                .. Changes(effects),
                .. covariance is null ? [] : CovarianceFigures.Panels(covariance),
            ]);

    public static IEnumerable<(string Name, string Value, string Detail)> Headlines(Effects effects)
    {
        foreach (double altitudeM in (double[])[10e3, 20e3, 30e3])
        {
            double slope = effects.KelvinPerMmPerS(altitudeM);
            if (double.IsFinite(slope))
            {
                yield return (
                    $"Doppler bias at {Words.Number(altitudeM / 1e3)} km",
                    $"{Words.Number(slope, 2)} K per mm/s",
                    $"{BudgetK} K allows {Words.Number(BudgetK / Math.Abs(slope), 2)} mm/s without self-calibration");
            }
        }
    }

    public static string Name(Fault fault) => fault switch
    {
        Fault.DopplerBias => "Bias, no self-calibration",
        Fault.DopplerBiasBounded => "Bias, no self-calibration, from a boundary",
        Fault.DopplerBiasSelfCalibrated => "Bias, self-calibrated",
        Fault.BoundaryValue => "Boundary value wrong",
        _ => "Second carrier lost below",
    };

    public static string Size(Perturbation trial) => $"{trial.Size} {Effects.Unit(trial.Fault)}".Replace('-', '−');

    /// <summary>The headings of the table of changes, each with its value for a trial.</summary>
    public static IEnumerable<(string Heading, Func<Perturbation, string> Cell)> Cells(Effects effects) =>
    [
        .. HeightsM.Select(altitudeM =>
            ($"{altitudeM / 1e3} km", (Func<Perturbation, string>)(trial => Words.Number(effects.MeanK(trial, altitudeM), 3)))),
        ($"RMS {HeightBand.Core}", trial => Words.Number(effects.RmsK(trial, HeightBand.Core), 3)),
    ];

    private static IEnumerable<Html> Changes(Effects effects) => Table.Of<Perturbation>(
        "Change of dry temperature",
        effects.Trials,
        [
            new("Fault", trial => Name(trial.Fault)),
            new("Size", trial => Size(trial), ColumnKind.Number),
            .. Cells(effects).Select(cell => new Column<Perturbation>($"{cell.Heading} (K)", trial => cell.Cell(trial), ColumnKind.Number)),
        ]);

    private static Html Figure(Effects effects, Fault fault)
    {
        // As many as there are colours, spread from the least to the largest. The table has them all.
        const int MostCurves = 4;
        Perturbation[] trials = [.. effects.Trials.Where(trial => trial.Fault == fault)];
        IEnumerable<Perturbation> shown =
            Enumerable.Range(0, MostCurves).Select(curve => trials[curve * (trials.Length - 1) / (MostCurves - 1)]).Distinct();
        return HeightChart.Figure(
            Name(fault),
            "Change of dry temperature (K)",
            HeightChart.Coloured(shown.Select(trial =>
                (Size(trial), effects.ByHeight(trial)
                    .Select(level => new ProfilePoint(level.AltitudeM, level.ChangeK.Mean)).ToArray()))),
            fault is Fault.BoundaryValue or Fault.SecondCarrierLoss ? Scale.FromZero : Scale.Signed);
    }
}
