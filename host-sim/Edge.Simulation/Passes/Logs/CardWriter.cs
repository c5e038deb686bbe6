using System.Globalization;

namespace Edge.Simulation.Passes.Logs;

/// <summary>Writes the fixed columns of RINEX and SP3, the same in every culture. It leaves its stream open.</summary>
internal sealed class CardWriter : StreamWriter
{
    public const string Signature = "Simulated by edge-ro";

    public CardWriter(Stream stream)
        : base(stream, leaveOpen: true) => NewLine = "\n";

    public void Line(FormattableString text) => WriteLine(FormattableString.Invariant(text));

    public void Header(string label, FormattableString content) =>
        WriteLine(FormattableString.Invariant(content).PadRight(60) + label);

    /// <summary>
    /// The lines that every RINEX file begins with. The date is the pass's, so that a seed always gives the same bytes.
    /// </summary>
    public void BeginRinex(double version, string type, SimulatedPass pass)
    {
        Header("RINEX VERSION / TYPE", $"{version,9:F2}{"",11}{type,-20}M");
        Header("PGM / RUN BY / DATE", $"{"edge-ro",-40}{pass.Calendar.UtcAt(0):yyyyMMdd HHmmss} UTC");
        Header("COMMENT", $"{Signature} with seed {pass.Scenario.Seed}");
    }

    public void EndHeader() => Header("END OF HEADER", $"");

    /// <summary>In 19 columns each.</summary>
    public static string Numbers(params double[] values) =>
        string.Concat(
            values.Select(value => (value + 0.0).ToString("0.000000000000E+00", CultureInfo.InvariantCulture).PadLeft(19)));
}
