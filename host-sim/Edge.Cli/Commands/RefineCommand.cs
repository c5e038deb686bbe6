using System.CommandLine;
using Edge.Cli.Batches;
using Edge.Cli.Options;
using Edge.Cli.Outputs;
using Edge.Cli.Shell;
using Edge.Formats.Orbits;
using Edge.Formats.Rinex;
using Edge.Ground.Profiles;
using Edge.Ground.Refinement;
using Edge.Physics;
using Edge.Physics.Earth;
using Edge.Physics.Profiles;
using Edge.Reports.Replay;

namespace Edge.Cli.Commands;

internal sealed class RefineCommand : Subcommand
{
    private readonly Argument<string[]> _paths = CommonOptions.Files("PKT|DIR", "Profile packets, downlinks, or folders of them");
    private readonly Option<string[]> _navigation =
        CommonOptions.Several("--navigation", "FILE", "RINEX navigation files with the broadcast ephemerides");
    private readonly Option<string[]> _orbits = CommonOptions.Several("--orbits", "SP3", "The transmitters' precise orbits");
    private readonly Option<string[]> _clocks = CommonOptions.Several("--clocks", "CLK", "Their precise clocks, as RINEX clock files");
    private readonly Option<string[]> _receiverOrbit =
        CommonOptions.Several("--receiver-orbit", "SP3", "The receiving satellite's precise orbit");
    private readonly Option<string> _out = CommonOptions.OutputFolder();
    private readonly FormatOptions _formats = new();

    public RefineCommand()
        : base("refine", "Correct downlinked profiles with precise orbits and clocks")
    {
        Add(_paths);
        _navigation.Required = _orbits.Required = _clocks.Required = true;
        AddOptions([_navigation, _orbits, _clocks, _receiverOrbit, _out, .. _formats.All]);
    }

    public override void Run(ParseResult given, Invocation run)
    {
        ProfileFormat[] formats = _formats.Chosen(given, run);
        if (ReadProducts(given, run) is not { } products)
        {
            return;
        }

        string[] paths = given.GetRequiredValue(_paths);
        OutputFolder folder = new(given.GetRequiredValue(_out));
        ProfileArchive archive = new(folder, formats);
        RunReport report = new(run, Name,
            $"Precise: transmitters' orbits and clocks{(products.ReceiverOrbits is null ? "" : ", and the receiver's orbit")}");
        Sounding? Refine(ProfileItem item) => item.Read() is not { } profile ? null
            : profile.Sounding is { } sounding ? Refiner.Refine(sounding, products)
            : throw new InputException($"only a packet can be refined, and this is {profile.Format}");

        int order = 0;
        foreach (Attempt<Sounding> refined in ProfileSource.Find(paths).Until(run.Stop)
            .InParallel(item => new Attempt<ProfileItem>(0, item.Name, item).Then(Refine)))
        {
            Attempt<string> stored = refined.Then(sounding => archive.Store(sounding, refined.Source));
            if (stored.Failure is string cause)
            {
                report.Fail(order++, refined.Source, cause);
            }
            else if (stored.Value is string stem && refined.Value is { } done)
            {
                report.Add(
                    new ReportEntry(order++, stem, refined.Source, done) { Warnings = GpsTime.LeapSecondWarnings(done.TimeUtc) });
            }
        }

        if (order == 0)
        {
            report.Fail(order, string.Join(' ', paths), "there is no profile in it");
        }

        report.Summarise((archive.Repeats, "repeated and not written again"));
        report.Publish(new OutputNames(folder, new ProtectedFiles(paths)));
    }

    /// <returns>Null if a kind that was asked for gave nothing, as every profile would then fail for the same cause.</returns>
    private PreciseProducts? ReadProducts(ParseResult given, Invocation run)
    {
        PreciseProducts products = new(new(), new(), new(), given.GetValue(_receiverOrbit) is [_, ..] ? new() : null);
        bool Read(Option<string[]> option, Func<ReadOnlySpan<byte>, bool> recognises, Func<Stream, Omissions> read)
        {
            bool any = ProductFiles.Read(given.GetRequiredValue(option), recognises, read, run);
            if (!any && !run.AnyFailed)
            {
                run.Fail(string.Join(' ', given.GetRequiredValue(option)), $"there is no file for {option.Name} in it");
            }

            return any;
        }

        return Read(_navigation, RinexNavigation.Recognises, products.Broadcast.Read)
            & Read(_orbits, Sp3.Recognises, content => Sp3.Read(content, products.Orbits))
            & Read(_clocks, RinexClocks.Recognises, content => RinexClocks.Read(content, products.Clocks))
            & (products.ReceiverOrbits is not { } own || Read(_receiverOrbit, Sp3.Recognises, content => Sp3.Read(content, own)))
                ? products
                : null;
    }
}
