using Edge.Formats.Text;
using Edge.Ground.Forward;

namespace Edge.Cli.Tests.Assimilation;

/// <summary>A scratch folder, and the tables that a user would put in it.</summary>
public abstract class Workspace : IDisposable
{
    private protected ScratchFolder Scratch { get; } = new();

    public void Dispose()
    {
        Scratch.Dispose();
        GC.SuppressFinalize(this);
    }

    private protected static double[] Column(string path, string name) =>
        TextTable.Open(File.ReadAllBytes(path), name).ReadNumbers(100_000, name)[name];

    private protected static void Passed(Outcome outcome) => Assert.True(outcome.ExitCode == 0, outcome.Error);

    private protected string Put(string name, string text)
    {
        Directory.CreateDirectory(Path.GetDirectoryName(Scratch[name])!);
        File.WriteAllText(Scratch[name], text);
        return Scratch[name];
    }

    private protected string Put(string name, string header, IEnumerable<double[]> rows) =>
        Put(name, string.Concat(rows.Select(row => string.Join(',', row)).Prepend(header).Select(line => line + "\n")));

    private protected string PutProfile(string name, RefractivityProfile air) =>
        Put(name, "# latitude_deg: 40\naltitude_m,refractivity", air.AltitudeM.Zip(air.State, (z, n) => new[] { z, n }));

    private protected string PutProfile(string name, AtmosphericColumn air, double bottomM = 0)
    {
        double[] altitudeM = KnownAir.Steps(bottomM, 50e3, 250);
        return PutProfile(name, new RefractivityProfile(altitudeM, new RefractivityOperator(altitudeM).Apply(air)));
    }

    private protected string PutBackground(string name, AtmosphericColumn air, Range levels) => Put(
        name,
        "altitude_m,temperature_k,pressure_hpa,specific_humidity_kg_kg",
        air.AltitudeM.Select((z, i) =>
            new[] { z, air.TemperatureK[i], air.PressureHpa[i], air.SpecificHumidity[i] }).Take(levels));
}
