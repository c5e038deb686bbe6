using Edge.Formats.Profiles;
using Edge.Ground.Signals;
using Edge.Ground.Validation;
using Edge.Physics.Profiles;
using Edge.Reports.Pages;

namespace Edge.Reports.Replay;

/// <summary>One occultation in full: what it is, how far to trust it, its plots and its diagnostics.</summary>
internal static class OccultationSection
{
    public static string Anchor(int index) => FormattableString.Invariant($"occultation-{index + 1}");

    public static IEnumerable<Html> Of(int index, ReportEntry entry, ReferenceComparison? comparison)
    {
        Sounding sounding = entry.Sounding;
        yield return Html.Of($"""<section id="{Anchor(index)}"><h2>{entry.Stem} {SoundingWords.Badge(sounding.Quality)}</h2>""");
        yield return Blocks.Note($"From {entry.Source}{(entry.Recording is { Layout: not "" and var layout } ? $" ({layout})" : "")}");
        yield return Blocks.Tiles(Headlines(entry));
        yield return Html.Of($"""<ul class="flags">{Remarks(entry)}</ul>""");
        if (sounding.Levels.Count > 0)
        {
            yield return ProfileFigures.Panel(sounding, entry.Reference);
            yield return comparison is { RefractivityPercent.Count: > 0 }
                ? DifferenceFigures.Single(comparison, sounding.Levels[^1].AltitudeM)
                : ProfileFigures.UncertaintyPanel(sounding, entry.Reference is not null);
        }

        if (entry.Recording is { } recording)
        {
            yield return SignalFigures.Panel(recording, sounding.Place?.Rising ?? false);
            if (Spectrogram.Of(recording) is { } spectrogram)
            {
                yield return SignalFigures.MultipathPanel(spectrogram);
            }
        }

        if (sounding is { Diagnostics: { } diagnostics, Place: { } place })
        {
            yield return Html.Of($"{Blocks.Heading("Diagnostics")}{Blocks.Facts(Diagnostics(diagnostics, place))}");
        }

        yield return Html.Of($"</section>");
    }

    private static IEnumerable<Fact> Headlines(ReportEntry entry)
    {
        Sounding sounding = entry.Sounding;
        yield return new("Time (UTC)", Words.Time(sounding.TimeUtc), sounding.Place is null ? "start of tracking" : "");
        if (sounding.Place is { } place)
        {
            yield return new(
                "Place", Words.Position(place.LatitudeDeg, place.LongitudeDeg), $"azimuth {Words.Number(place.AzimuthDeg)}°");
        }

        yield return new(
            "Transmitter",
            SoundingWords.Transmitter(sounding.Transmitter, sounding.Place?.Rising),
            sounding.ReceiverId == 0 ? "" : FormattableString.Invariant($"receiver {sounding.ReceiverId}"));
        yield return sounding.Levels is [var lowest, .., var highest]
            ? new(
                "Profile",
                $"{Words.Number(lowest.AltitudeM / 1e3, 1)} to {Words.Kilometres(highest.AltitudeM)}",
                $"{Words.Count(sounding.Levels.Count, "level")}, {sounding.Mode} mode{(sounding.IsCompact ? ", compact" : "")}")
            : new("Profile", "none", $"{sounding.Mode} mode");
        if (sounding.Levels.Count > 0)
        {
            yield return new(
                "Tropopause",
                sounding.FindTropopause() is { } tropopause ? Words.Kilometres(tropopause.AltitudeM) : "not found",
                sounding.FindBoundaryLayer() is { } layer ? $"boundary layer {Words.Kilometres(layer.AltitudeM)}"
                    : "no boundary layer seen");
        }

        yield return SoundingWords.Traffic(entry.ReceiverBytes, sounding.Packet.Length);
    }

    private static IEnumerable<Html> Remarks(ReportEntry entry) =>
    [
        .. entry.Sounding.Flags
            .Select(flag => Html.Of($"<li>{SoundingWords.Badge(flag)} {flag.Meaning} <code>{flag.Name}</code></li>")),
        .. entry.Sounding.Flags.Count == 0 ? [Html.Of($"<li>No flag was raised.</li>")] : Array.Empty<Html>(),
        .. entry.Warnings.Select(warning => Html.Of($"<li>{Blocks.Badge("warning", Tone.Caution)} {warning}</li>")),
    ];

    private static IEnumerable<Fact> Trust(SoundingTrust trust)
    {
        yield return new("Doppler error left", $"{Words.Number(trust.DriftSigmaMPerS * 1e3, 2)} mm/s");
        yield return new("Scintillation", $"S4 {Words.Number(trust.S4, 2)}, phase {Words.Number(trust.PhaseScatterM * 1e3, 1)} mm");
        if (double.IsFinite(trust.DuctAltitudeM))
        {
            yield return new("Top of the likely duct", Words.Kilometres(trust.DuctAltitudeM));
        }
    }

    private static Fact[] Diagnostics(SoundingDiagnostics found, SoundingPlace place)
    {
        static string Snr(double snrVv) => snrVv > 0 ? $"{Words.Number(snrVv)} V/V" : "not given";
        return
        [
            new("Carriers",
                $"{Words.Number(found.FirstFrequencyHz / 1e6, 2)} and {Words.Number(found.SecondFrequencyHz / 1e6, 2)} MHz"),
            new("SNR above the atmosphere", $"{Snr(found.FirstSnrVv)}; second {Snr(found.SecondSnrVv)}"),
            new("Bending noise at 60–80 km", $"{Words.Number(found.BendingNoiseRad * 1e6, 2)} µrad"),
            new("Doppler drift removed", $"{Words.Number(found.DriftMPerS * 1e3, 2)} mm/s"),
            .. found.Trust is { } trust ? Trust(trust) : [],
            new("Second carrier used down to", $"{Words.Kilometres(found.SecondCarrierFloorM)} impact height"),
            new("Climatology outweighs the data above", $"{Words.Kilometres(found.BackgroundHeightM)} impact height"),
            new("Repairs", $"{Words.Count(found.SlipsRepaired, "cycle slip")}, {Words.Count(found.GapsBridged, "gap")}"),
            new("Radius of curvature", $"{Words.Kilometres(place.RadiusOfCurvatureM)}, geoid at {Words.Number(place.UndulationM)} m"),
        ];
    }
}
