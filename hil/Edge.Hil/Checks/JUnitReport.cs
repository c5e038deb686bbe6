using System.Text;
using System.Xml;
using System.Xml.Linq;

namespace Edge.Hil.Checks;

/// <summary>JUnit XML, as CI servers read it: a suite for each target, and a case for each check.</summary>
internal static class JUnitReport
{
    public static void Write(Stream stream, IReadOnlyList<CheckResult> results) =>
        new XElement("testsuites", Totals("edge-ro hil", results), results.GroupBy(result => result.Target).Select(Suite))
            .Save(stream);

    private static XElement Suite(IGrouping<string, CheckResult> results) =>
        new("testsuite", Totals(results.Key, [.. results]), results.Select(Case));

    private static XAttribute[] Totals(string name, IReadOnlyList<CheckResult> results) =>
    [
        Text("name", name),
        new("tests", results.Count),
        new("failures", results.Count(result => result.Verdict == Verdict.Failed)),
        new("errors", results.Count(result => result.Verdict == Verdict.Error)),
        new("skipped", results.Count(result => result.Verdict == Verdict.Skipped)),
        Time(results.Sum(result => result.Duration.TotalSeconds)),
    ];

    private static XElement Case(CheckResult result)
    {
        XElement?[] figures =
            [Property("latency_ms", result.Latency?.TotalMilliseconds), Property("memory_bytes", result.MemoryBytes)];
        return new XElement(
            "testcase",
            Text("classname", result.Target),
            Text("name", result.Name),
            Time(result.Duration.TotalSeconds),
            figures.Any(figure => figure is not null) ? new XElement("properties", figures.OfType<XElement>()) : null,
            result.Verdict switch
            {
                Verdict.Failed => new XElement("failure", Text("message", result.Message)),
                Verdict.Error => new XElement("error", Text("message", result.Message)),
                Verdict.Skipped => new XElement("skipped", Text("message", result.Message)),
                _ => new XElement("system-out", Legal(result.Message)),
            });
    }

    private static XElement? Property(string name, double? value) =>
        value is null ? null : new XElement("property", Text("name", name), new XAttribute("value", Math.Round(value.Value, 3)));

    private static XAttribute Time(double seconds) => new("time", $"{seconds:0.000}");

    private static XAttribute Text(string name, string text) => new(name, Legal(text));

    // A file's name may hold characters that XML cannot, even escaped.
    private static string Legal(string text) =>
        string.Concat(text.EnumerateRunes()
            .Select(rune => !rune.IsBmp || XmlConvert.IsXmlChar((char)rune.Value) ? rune : Rune.ReplacementChar));
}
