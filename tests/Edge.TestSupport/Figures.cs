namespace Edge.TestSupport;

/// <summary>What a test measured on its way to a verdict. Run the test project with <c>-showLiveOutput</c> to see it.</summary>
internal static class Figures
{
    public static void Note(string line) => TestContext.Current.TestOutputHelper?.WriteLine(line);

    public static double Rms(this IEnumerable<double> values) => Math.Sqrt(values.Average(value => value * value));
}
