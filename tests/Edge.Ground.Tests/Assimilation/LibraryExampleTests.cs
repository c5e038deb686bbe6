using Edge.Ground.Assimilation;
using Edge.Ground.Forward;

namespace Edge.Ground.Tests.Assimilation;

public sealed class LibraryExampleTests
{
    [Fact]
    public void TheExampleInTheDocsIsCompiledHere()
    {
        string manual = File.ReadAllText(Path.Join(Repository.Root, "docs", "assimilation.md"));
        string source = File.ReadAllText(Path.Join(Repository.Root, "tests/Edge.Ground.Tests/Assimilation/LibraryExampleTests.cs"));

        string example = manual.Split("```csharp\n")[1].Split("```")[0];

        Assert.Contains(Unindented(example), Unindented(source));
    }

    [Fact]
    public void TheExampleFindsThatTheAirIsWarmerThanTheForecast()
    {
        // A forecast, from the surface up, completed with the climatology.
        AtmosphericColumn forecast = new(
            latitudeDeg: 45,
            surfaceAltitudeM: 0,
            pressureHpa: [1013, 850, 500, 250, 100, 10],
            temperatureK: [288, 279, 252, 221, 217, 228],
            specificHumidity: [7e-3, 4e-3, 8e-4, 5e-5, 3e-6, 3e-6]);
        AtmosphericColumn background = Defaults.WithClimatologyAbove(forecast, new DateTime(2024, 4, 1));

        // The operator, and the gradient of the sum of its values.
        BendingOperator bending = new(radiusM: 6371e3, Enumerable.Range(0, 200).Select(ray => 6374e3 + 200 * ray));
        Linearisation linear = bending.Linearise(background);
        double[] gradient = linear.Adjoint([.. linear.Values.Select(_ => 1.0)]);

        // Simulated observations of air that is 1 K warmer, and their analysis.
        AtmosphericColumn truth = background.WithState([.. background.State.Select((value, i) => i < 60 ? value + 1 : value)]);
        Observations observations = new(bending, bending.Apply(truth), Defaults.ObservationErrors(bending, background));
        Covariance errors = Defaults.BackgroundErrors(background, climatologyAboveM: forecast.AltitudeM[^1]);
        Analysis analysis = OneDVar.Retrieve(background, errors, observations);

        Assert.Equal(AnalysisStatus.Passed, analysis.Status);
        Assert.Equal(truth.TemperatureK[25], analysis.Column.TemperatureK[25], 0.3);
        Assert.Equal(1, gradient[..60].Sum() / (observations.Values.Sum() - linear.Values.Sum()), 0.05);
    }

    private static string Unindented(string code) => string.Join('\n', code.Split('\n').Select(line => line.Trim()));
}
