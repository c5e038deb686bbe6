using Edge.Ground.Forward;

namespace Edge.Ground.Assimilation.Experiment;

/// <summary>Palmer's (2000) sections 4.3 and 4.4: one example, retrieved again with fewer rays or with other statistics.</summary>
internal sealed class Studies(Member example)
{
    private static readonly double[] LowestAltitudesM = [700, 2e3, 4e3, 7e3, 10e3, 15e3];

    private static readonly (string Source, double Factor)[] Changes =
    [
        (ObservationErrorModel.Noise, 0.5), (ObservationErrorModel.Noise, 2),
        (ObservationErrorModel.ForwardModel, 0.5), (ObservationErrorModel.ForwardModel, 1.5),
        (Analysis.BackgroundSource, 0.5), (Analysis.BackgroundSource, 1.5),
    ];

    public Member Example => example;

    public StudyCase Control { get; } = new(example.Retrieve(), example.Truth);

    public IReadOnlyList<(double LowestM, StudyCase Trial)> ByLowestHeight { get; } =
        [.. LowestAltitudesM.Select(lowestM => (lowestM, new StudyCase(example.CutAt(lowestM).Retrieve(), example.Truth)))];

    public IReadOnlyList<(string Source, double Factor, StudyCase Trial)> ByStatistics { get; } =
    [
        .. Changes.Select(change =>
            (change.Source, change.Factor, new StudyCase(example.Assuming(change.Source, change.Factor).Retrieve(), example.Truth))),
    ];
}

/// <summary>One retrieval of the example, in a few figures. Improvements are in per cent.</summary>
internal sealed record StudyCase(Analysis Analysis, AtmosphericColumn Truth)
{
    /// <summary>The mean from 8 to 20 km.</summary>
    public double TemperatureImprovement => MeanImprovement(StatePart.Temperature, 8e3, 20e3);

    /// <summary>The mean from 1 to 5 km.</summary>
    public double HumidityImprovement => MeanImprovement(StatePart.LogHumidity, 1e3, 5e3);

    public double SurfacePressureImprovement => Analysis.ImprovementPercent[^1];

    public double SurfacePressureErrorHpa => Analysis.Column.PressureHpa[0] - Truth.PressureHpa[0];

    public double SurfacePressureSigmaHpa => Analysis.Sigmas[^1];

    private double MeanImprovement(StatePart part, double fromM, double toM) => part.Of(Truth, Analysis.ImprovementPercent)
        .Where((_, level) => Truth.AltitudeM[level] >= fromM && Truth.AltitudeM[level] <= toM)
        .Average();
}
