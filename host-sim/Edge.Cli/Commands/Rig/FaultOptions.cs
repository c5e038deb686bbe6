using System.CommandLine;
using Edge.Cli.Options;
using Edge.Cli.Shell;
using Edge.Hil.Faults;
using Edge.Retrieval;

namespace Edge.Cli.Commands.Rig;

internal sealed class FaultOptions
{
    private const string Every = "all";

    private static readonly FaultKind[] Kinds = Enum.GetValues<FaultKind>();
    private static readonly string[] Known = [Every, .. Kinds.Select(kind => kind.Name())];

    private readonly Option<FaultKind[]> _kinds = new("--faults")
    {
        Description = "Run occultations through these, in a mode drawn for each run unless --mode is given",
        HelpName = string.Join(',', Known),
        CustomParser = result =>
        {
            string[] names = [.. result.Tokens.SelectMany(token => token.Value.ToLowerInvariant().Split(','))];
            return names.Except(Known).FirstOrDefault() is string unknown
                ? CommonOptions.Refuse<FaultKind[]>(result, CommonOptions.Unknown("--faults", unknown, Known))
                : [.. Kinds.Where(kind => names.Contains(Every) || names.Contains(kind.Name()))];
        },
    };

    private readonly Option<double?> _bitErrorRate =
        CommonOptions.Number(
            "--bit-error-rate", "P", $"For the fault 'flip' [default: {FaultSettings.UsualBitErrorRate:0e0}]", 1e-9, 0.5);

    public IEnumerable<Option> All => [_kinds, _bitErrorRate];

    /// <returns>Null if no fault is asked for.</returns>
    public FaultSettings? Chosen(ParseResult given, RetrievalMode? mode)
    {
        FaultKind[] kinds = given.GetValue(_kinds) ?? [];
        double? rate = given.GetValue(_bitErrorRate);
        return rate is not null && !kinds.Contains(FaultKind.Flip) ? throw new UsageException("--bit-error-rate needs --faults flip")
            : kinds.Length == 0 ? null
            : new FaultSettings(kinds) { Mode = mode, BitErrorRate = rate ?? FaultSettings.UsualBitErrorRate };
    }
}
