using System.CommandLine;
using Edge.Cli.Options;
using Edge.Simulation;

namespace Edge.Cli.Commands.Simulate;

/// <summary>The options that change one value of a scenario.</summary>
internal sealed class ScenarioOverrides
{
    private readonly Option<bool> _rising =
        new("--rising") { Description = "A rising occultation; '--rising false' for a setting one" };

    private readonly (Option<double?> Option, Func<Scenario, double, Scenario> Apply)[] _numbers =
    [
        (Number("--snr", "V/V", "Of the first carrier above the atmosphere, in 1 Hz", 1, 1e5),
            (scenario, value) => scenario with { FirstSnrVv = value }),
        (Number("--snr2", "V/V", "The same for the second carrier", 1, 1e5),
            (scenario, value) => scenario with { SecondSnrVv = value }),
        (Number("--rate", "HZ", "Samples a second", 10, 1000),
            (scenario, value) => scenario with { SampleRateHz = value }),
        (Number("--latitude", "DEG", "North", -90, 90),
            (scenario, value) => scenario with { LatitudeDeg = value }),
        (Number("--longitude", "DEG", "East", -360, 360),
            (scenario, value) => scenario with { LongitudeDeg = value }),
        (Number("--altitude", "KM", "Of the receiver", 400, 850),
            (scenario, value) => scenario with { ReceiverAltitudeM = 1e3 * value }),
        (Number("--drift", "MM/S", "A Doppler error on both phases", -1e5, 1e5),
            (scenario, value) => scenario with { DriftMPerS = value / 1e3 }),
        (Number("--l2-loss", "KM", "The impact height below which the second carrier is lost", 0, 300),
            (scenario, value) => scenario with { SecondLoss = new(1e3 * value, scenario.SecondLoss?.Kind ?? LossKind.Missing) }),
    ];

    public IEnumerable<Option> Options => [_rising, .. _numbers.Select(each => each.Option)];

    public Scenario Apply(ParseResult given, Scenario scenario) => _numbers.Aggregate(
        given.GetResult(_rising) is { Implicit: false } ? scenario with { Rising = given.GetValue(_rising) } : scenario,
        (changed, each) => given.GetValue(each.Option) is double value ? each.Apply(changed, value) : changed);

    private static Option<double?> Number(string option, string unit, string description, double lowest, double highest) =>
        CommonOptions.Number(option, unit, description, lowest, highest);
}
