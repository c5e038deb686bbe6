using System.Globalization;
using System.Text.RegularExpressions;

namespace Edge.Tables.Tests;

public sealed class AbelFitTests
{
    /// <summary>What the flight code says of its terms.</summary>
    private const double StatedError = 3e-5;

    private static readonly string Flown =
        File.ReadAllText(Path.Join(Repository.Root, "shared/Edge.Retrieval/Inversion/AbelTransform.cs"));

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(3)]
    public void TheFlownWeightsAreTheGenerators(int lag) =>
        Assert.Equal(AbelFit.Weight(lag), Number(Regex.Match(Flown, $"Weight{lag} = (.+);").Groups[1]), 1e-14);

    /// <summary>The fit's last digits depend on the machine's exponential function.</summary>
    [Fact]
    public void TheFlownTermsAreTheGenerators()
    {
        using StringWriter printed = new();
        AbelFit.Print(printed);
        (double Decay, double Amplitude)[] flown = TermsIn(Flown), derived = TermsIn(printed.ToString());

        Figures.Note($"flown within {AbelFit.WorstError(flown):G3}, derived within {AbelFit.WorstError(derived):G3}");
        Assert.Equal(derived, flown, (a, b) => Math.Abs(a.Decay - b.Decay) < 1e-8 && Math.Abs(a.Amplitude - b.Amplitude) < 1e-8);
        Assert.InRange(AbelFit.WorstError(flown), 0, StatedError);
    }

    private static double Number(Group text) => double.Parse(text.Value, CultureInfo.InvariantCulture);

    private static (double Decay, double Amplitude)[] TermsIn(string source) =>
        [.. Regex.Matches(source, @"SetTerm\(\d+, (.+), (.+)\);").Select(term => (Number(term.Groups[1]), Number(term.Groups[2])))];
}
