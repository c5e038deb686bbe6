using Edge.Link.Control;
using Edge.Physics.Earth;
using Edge.Replay.Inspection;
using Edge.Replay.Logs;
using Edge.Reports.Pages;
using Edge.Reports.Plots;
using Edge.Reports.Replay;

namespace Edge.Reports.Inspection;

/// <summary>The page of <c>inspect</c>. What stands in the way of a profile comes first.</summary>
internal static class InspectionReport
{
    /// <summary>Two days' worth.</summary>
    private const int MostOccultationRows = 3000;

    public static void Write(Stream output, LogInspection log, Diagnosis diagnosis, string source)
    {
        EpochTally epochs = log.Survey.Epochs;
        string[] span = epochs.Count == 0 ? [] : [$"{Time(epochs.FirstGpsS)} to {Time(epochs.LastGpsS)} UTC"];
        Page.Write(output, "edge-ro inspect", [source, log.Format, .. span], [
            Section(Verdict(log, diagnosis)),
            Section(Messages(log)),
            Section(Satellites(log)),
            Section(Orbit(log)),
            Section(Occultations(log)),
        ]);
    }

    /// <summary>A damaged stamp may lie beyond any calendar.</summary>
    private static string Time(double gpsS) => Words.Time(GpsTime.ToUtc(Math.Clamp(gpsS, 0, 1e11)));

    private static Html Section(IEnumerable<Html> parts) =>
        parts.ToArray() is [_, ..] all ? Html.Of($"<section>{all}</section>") : Html.Empty;

    private static Html Title(string text) => Html.Of($"<h2>{text}</h2>");

    private static Column<TRow> Number<TRow>(string heading, Func<TRow, double?> value, int decimals = 0) =>
        new(heading, row => Words.Number(value(row), decimals), ColumnKind.Number);

    private static IEnumerable<Html> Verdict(LogInspection log, Diagnosis diagnosis)
    {
        yield return Title(diagnosis.Verdict);
        foreach (Shortfall shortfall in diagnosis.Shortfalls)
        {
            Tone tone = shortfall.Severity switch { Severity.Blocks => Tone.Bad, Severity.Harms => Tone.Caution, _ => Tone.Plain };
            Html setting = shortfall.Setting == "" ? Html.Empty : Html.Of($"<pre>{shortfall.Setting}</pre>");
            yield return Html.Of($"""
                <div class="shortfall"><h3>{Blocks.Badge(shortfall.Severity.Name(), tone)} {shortfall.Title}</h3>
                <p>{shortfall.Detail}</p>{setting}</div>
                """);
        }

        if (diagnosis.Shortfalls.Any(shortfall => shortfall.Setting != ""))
        {
            yield return Blocks.Note("The settings take the payload to be on COM2 or UART1. The receiver's page in docs/receivers "
                + "has the whole set-up, how to save it, and what has been checked against the maker's manual.");
        }

        yield return HeightChart.Remarks(log.Feed.Warnings, []);
        yield return Blocks.Tiles(InspectionWords.Summary(log).Select(fact => new Fact(fact.Name, fact.Value, fact.Detail)));
    }

    private static IEnumerable<Html> Messages(LogInspection log)
    {
        MessageTally messages = log.Survey.Messages;
        double loggedS = log.Survey.Epochs.LoggedS;
        return messages.All.Count == 0 ? [] :
        [
            Title("Messages"),
            .. Table.Of(
                "Messages",
                messages.Kinds.Prepend(messages.All),
                new("Message", kind => kind.Name),
                Number<MessageLoad>("Count", kind => kind.Count),
                Number<MessageLoad>("Used", kind => kind.Used),
                Number<MessageLoad>("Bytes", kind => kind.Bytes),
                Number<MessageLoad>("Mean rate, Hz", kind => kind.Count / loggedS, 2),
                Number<MessageLoad>("Mean baud", kind => MessageLoad.BitsPerByte * kind.Bytes / loggedS),
                Number<MessageLoad>("Baud in the busiest second", kind => loggedS > 0 ? kind.PeakBaud : null)),
            Blocks.Note("A message is not used if it is of a kind that is not read, repeats an epoch, or holds nothing valid. "
                + "Baud rates are for ten bits a byte, and leave out any text between the messages."),
        ];
    }

    private static IEnumerable<Html> Satellites(LogInspection log)
    {
        SatelliteTally[] satellites = [.. log.Survey.Sky.Satellites];
        if (satellites.Length > 0)
        {
            var signals = satellites
                .SelectMany(satellite => satellite.Signals.Values, (satellite, tally) => (satellite.Id.System, tally))
                .GroupBy(each => $"{ReceiverNames.OfSystem(each.System)} {each.tally.Name}", each => each.tally)
                .OrderBy(signal => signal.Key, StringComparer.Ordinal);
            yield return Title("Satellites and signals");
            yield return InspectionFigures.Satellites(log.Survey.Sky);
            yield return Html.Of(
                $"{Blocks.Heading("Signals")}{SignalTable(signals)}{Blocks.Heading("Satellites")}{SatelliteTable(satellites)}");
        }

        var unused = log.Unused.GroupBy(each => each.Signal, each => each.Count).OrderBy(each => each.Key, StringComparer.Ordinal);
        if (unused.Any())
        {
            IEnumerable<Html> table = Table.Of(
                "Unused signals", unused, new("Signal", each => each.Key),
                Number<IGrouping<string, long>>("Observations", each => each.Sum()));
            yield return Html.Of($"{Blocks.Heading("Counted, and not used")}{table}");
        }
    }

    private static IEnumerable<Html> SignalTable(IEnumerable<IGrouping<string, SignalTally>> signals) => Table.Of(
        "Signals",
        signals,
        new("Signal", signal => signal.Key),
        Number<IGrouping<string, SignalTally>>("Satellites", signal => signal.Count()),
        Number<IGrouping<string, SignalTally>>("Observations", signal => signal.Sum(each => each.Count)),
        Number<IGrouping<string, SignalTally>>("With phase", signal => signal.Sum(each => each.WithPhase)),
        Number<IGrouping<string, SignalTally>>("Weakest satellite's C/N₀, dB-Hz", signal => signal.Min(each => each.MeanCn0DbHz), 1),
        Number<IGrouping<string, SignalTally>>("Strongest's", signal => signal.Max(each => each.MeanCn0DbHz), 1));

    private static IEnumerable<Html> SatelliteTable(SatelliteTally[] satellites) => Table.Of(
        "Satellites",
        satellites,
        new("Satellite", satellite => $"{satellite.Id}"),
        Number<SatelliteTally>("Epochs", satellite => satellite.Epochs),
        Number<SatelliteTally>("With two carriers", satellite => satellite.PairedEpochs),
        Number<SatelliteTally>("Lowest, °", satellite => satellite.LowestDeg),
        Number<SatelliteTally>("Highest, °", satellite => satellite.HighestDeg),
        new("Ephemeris", satellite => satellite.WasUnhealthy ? "unhealthy" : satellite.HadEphemeris ? "yes" : "none"),
        new("Signals, with mean C/N₀ in dB-Hz", satellite => string.Join(", ", satellite.Signals.OrderBy(each => each.Key)
            .Select(each => each.Value.Name + (each.Value.MeanCn0DbHz is double cn0 ? $" ({Words.Number(cn0)})" : ""))),
                ColumnKind.Prose));

    private static IEnumerable<Html> Orbit(LogInspection log)
    {
        OrbitWatch orbit = log.Survey.Orbit;
        return !log.IsInOrbit ? [] :
        [
            Title("Orbit"),
            Blocks.Tiles(
            [
                new("Settled after", orbit.FirstSettled is { } settled
                    ? InspectionWords.Duration(settled.GpsS - orbit.Rows.Kept[0].GpsS) : "not yet"),
                new("Started again", Words.Count(log.Replay.Count(Housekeeping.OrbitRestarts), "time")),
                new("The receiver's own fix", orbit.FixRmsM is double rmsM ? $"{Words.Number(rmsM, 2)} m RMS" : Words.Absent,
                    "from the settled orbit"),
                new("Lowest line of sight", log.Survey.View.LowestLineM is double lineM ? Words.Kilometres(lineM) : Words.Absent),
            ]),
            Blocks.Panel(
                "As the flight filter had it",
                InspectionFigures.Orbit(orbit, log.Found),
                "The velocity's sigma is the filter's own, in three dimensions. Occultations are taken only while the orbit is settled."),
        ];
    }

    private static IEnumerable<Html> Occultations(LogInspection log)
    {
        LimbEvent[] all = [.. log.Found.Concat(log.Missed).OrderBy(each => each.TimeUtc)];
        return all.Length == 0 ? [Title("Occultations"), Blocks.Note("None was found, and none was missed.")] :
        [
            Title("Occultations"),
            .. Table.Of(
                "Occultations",
                all.Take(MostOccultationRows),
                new("Time, UTC", each => Words.Time(each.TimeUtc)),
                new("Transmitter", each => SoundingWords.Transmitter(each.Transmitter, each.Place?.Rising)),
                new("Result", each =>
                    each.Quality is { } quality ? SoundingWords.Badge(quality) : Blocks.Badge("missed", Tone.Plain)),
                new("Place", each => each.Place is { } place ? Words.Position(place.LatitudeDeg, place.LongitudeDeg) : Words.Absent),
                new("Remark", each => each.Remark, ColumnKind.Prose)),
            Blocks.Note((all.Length > MostOccultationRows ? $"These are the first of {Words.Number(all.Length)}. " : "")
                + "A replay of the log writes the profiles."),
        ];
    }
}
