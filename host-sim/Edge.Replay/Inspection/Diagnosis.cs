using Edge.Link.Control;
using Edge.Navigation.Finding;
using Edge.Navigation.Orbits;
using Edge.Physics.Profiles;
using Edge.Replay.Logs;
using static System.FormattableString;

namespace Edge.Replay.Inspection;

internal enum Severity
{
    /// <summary>No profile can be made while it lasts.</summary>
    Blocks,

    /// <summary>It costs some profiles, or some of their accuracy.</summary>
    Harms,

    /// <summary>No fault of the receiver's, or one that this log cannot show.</summary>
    Note,
}

/// <param name="Severity">What it costs.</param>
/// <param name="Title">A few words.</param>
/// <param name="Detail">What was seen and what is needed, in sentences.</param>
/// <param name="Setting">The maker's commands that mend it, a line each; empty if there are none.</param>
internal sealed record Shortfall(Severity Severity, string Title, string Detail, string Setting = "");

/// <summary>What stands between a log and a profile, and whether its receiver is set up for flight.</summary>
internal sealed class Diagnosis
{
    /// <summary>In this long, several satellites set or rise for a receiver in a low orbit.</summary>
    private const double SureOfLimbS = 900;

    private readonly LogInspection _log;
    private readonly LogSurvey _survey;
    private readonly ReceiverSetup _setup;

    /// <param name="log">What was seen.</param>
    /// <param name="lineBaud">That of the port which it came through; null for a file.</param>
    public Diagnosis(LogInspection log, int? lineBaud)
    {
        (_log, _survey, _setup) = (log, log.Survey, log.Setup);
        IEnumerable<Shortfall?> found = _survey.Sky.Satellites.Any()
            ? [Carriers(), Ephemerides(), Rate(), Line(lineBaud), Gaps(), Place(), Mask(), Misses(), OtherSystems()]
            : [NoObservations()];
        Shortfalls = [.. found.Concat([Damage(), Jumps()]).OfType<Shortfall>().OrderBy(each => each.Severity)];
    }

    /// <summary>The worst first.</summary>
    public IReadOnlyList<Shortfall> Shortfalls { get; }

    public Severity Worst => Shortfalls.Count > 0 ? Shortfalls[0].Severity : Severity.Note;

    public string Verdict => (Worst, _log.Found.Any(each => each.Quality != SoundingQuality.Rejected)) switch
    {
        (Severity.Blocks, _) => "The receiver is not set up for flight",
        (Severity.Harms, true) => "The log gives profiles, but something is lost",
        (Severity.Note, true) => "The log gives profiles, and nothing stands in their way",
        (Severity.Harms, _) => "The receiver's settings allow profiles, but some would be lost",
        _ => $"The receiver is set up for flight, as far as {(_log.IsOnGround ? "a log from the ground" : "this log")} can show",
    };

    private static string Listed(IEnumerable<string> names) => string.Join(", ", names);

    private Shortfall NoObservations()
    {
        string Logged(string[] names) => Listed(_survey.Messages.Kinds.Select(kind => kind.Name).Intersect(names));
        const string Sky = "Give its antenna a view of the sky, and wait for a position.";
        return _survey.Epochs.Count > 0
            ? new(Severity.Blocks, "No observations", $"The epochs have no code or phase of GPS or Galileo. {Sky}", _setup.Systems)
            : Logged(_setup.ObservationMessages) is [_, ..] logged
                ? new(Severity.Blocks, "Unknown time",
                    $"{logged} is logged, but none could be used. As a rule the receiver does not "
                    + $"know the time yet. {Sky} A second antenna's measurements and scrambled ones are not used either.")
            : Logged(_setup.UnreadMessages) is [_, ..] unread
                ? new(Severity.Blocks, "No observations", $"They are logged as {unread}, which is not read.", _setup.Observations)
            : new(Severity.Blocks, "No observations", "The log has no message with code and phase that is read.",
                _setup.Observations);
    }

    private Shortfall? Carriers()
    {
        SkyCount most = _survey.Sky.Most;
        string mend = $"The antenna must pass both bands.{_setup.SecondCarrierHint}";
        string single = SystemsWithout(satellite => satellite.PairedEpochs > 0);
        return !_survey.Sky.Satellites.Any(satellite => satellite.PairedEpochs > 0)
            ? new(Severity.Blocks, "No second carrier", "No satellite has code and phase on two bands, so the ionosphere cannot be "
                + $"taken out. {mend}", _setup.SecondCarrier)
            : most.Tracked < PointFix.LeastSatellites
                ? new(Severity.Blocks, "Too few satellites", $"At most {most.Tracked} were tracked at once, and the orbit needs "
                    + $"{PointFix.LeastSatellites}. Give the antenna a wider view of the sky.")
            : most.Paired < PointFix.LeastSatellites
                ? new(Severity.Blocks, "Too few satellites with a second carrier", $"At most {most.Paired} had two at once, and the "
                    + $"orbit needs {PointFix.LeastSatellites}. {mend}", _setup.SecondCarrier)
            : single is [_, ..]
                ? new(Severity.Harms, $"No second carrier on {single}", $"Its satellites give no profiles. {mend}",
                    _setup.SecondCarrier)
            : null;
    }

    private Shortfall? Ephemerides()
    {
        const string Wait = "A satellite takes half a minute to send one, so log for a minute or more.";
        string mend = _log.Feed.Rinex is null ? Wait : "Give RINEX navigation files of the same day and systems.";
        SkyCount most = _survey.Sky.Most;
        string[] lacking =
            [.. _survey.Sky.Satellites.Where(each => !each.HadEphemeris && !each.WasUnhealthy).Select(each => $"{each.Id}")];
        (Severity Severity, string Title, string Detail)? found =
            _survey.Ephemerides == 0 || !_survey.Sky.Satellites.Any(satellite => satellite.HadEphemeris)
                ? (Severity.Blocks, "No ephemerides",
                    "No satellite that was tracked has a healthy one for its time, so there is no orbit.")
            : _log.Feed.BorrowsEphemerides
                ? (Severity.Blocks, "No ephemerides in the log", "The navigation files stand in for them here, but not in flight.")
            : most.Usable < PointFix.LeastSatellites && most.Paired >= PointFix.LeastSatellites
                ? (Severity.Blocks, "Too few ephemerides",
                    $"At most {most.Usable} satellites with two carriers had one, and the orbit needs {PointFix.LeastSatellites}.")
            : SystemsWithout(satellite => satellite.HadEphemeris) is [_, ..] systems
                ? (Severity.Harms, $"No ephemerides of {systems}", "Its satellites give no profiles.")
            : lacking.Length > 0 ? (Severity.Note, "Some satellites have no ephemeris", $"{Listed(lacking)} had none while tracked.")
            : null;
        return found is var (severity, title, detail) ? new(severity, title, $"{detail} {mend}", _setup.Ephemerides) : null;
    }

    private string SystemsWithout(Func<SatelliteTally, bool> has) => Listed(_survey.Sky.Satellites
        .GroupBy(satellite => satellite.Id.System).Where(system => !system.Any(has))
            .Select(system => ReceiverNames.OfSystem(system.Key)));

    private Shortfall? Rate()
    {
        const string Need = "An occultation needs 10 to 200 epochs a second, of the satellites overhead too.";
        return _survey.Epochs.IntervalMs switch
        {
            null => new(Severity.Blocks, "Too few epochs to tell the rate", Need, _setup.Rate),
            < OccultationFinder.ShortestIntervalMs => new(Severity.Blocks, "The rate is too high", Need, _setup.Rate),
            > OccultationFinder.LongestIntervalMs =>
                new(Severity.Blocks, Invariant($"{_survey.Epochs.HighestRateHz:0.###} Hz only"), Need, _setup.Rate),
            _ => null,
        };
    }

    private Shortfall? Line(int? lineBaud)
    {
        string need = Invariant($"At {_log.FlightRateHz:0.#} Hz these messages need {_log.FlightBaud:N0} baud");
        string leaner = $"Turn off the messages and signals that are not used.{_setup.LeanerHint}";
        return _log.FlightBaud > _setup.HighestBaud
            ? new(Severity.Harms, "Too much for a serial line",
                Invariant($"{need}, and the line goes up to {_setup.HighestBaud:N0}. {leaner}"), _setup.Systems)
            : _log.FlightBaud > lineBaud
                ? new(Severity.Harms, "The line is too slow", Invariant($"{need}, and it runs at {lineBaud:N0}. {leaner}"),
                    _setup.Baud)
            : null;
    }

    private Shortfall? Gaps() => 100 * _survey.Epochs.Gaps > _survey.Epochs.Count
        ? new(Severity.Harms, "Epochs are missing",
            Invariant($"The high rate has {_survey.Epochs.Gaps:N0} gaps. A receiver drops epochs when its line is too slow."),
                _setup.Baud)
        : null;

    private Shortfall? Place()
    {
        const string Limits = "Flight needs firmware without the export limits on speed and height, which";
        return _log.IsOnGround
            ? new(Severity.Note, "On the ground",
                $"There is no orbit and no occultation here. {Limits} no log from the ground can show.{_setup.FlightHint}",
                    _setup.Dynamics)
            : !_log.IsInOrbit ? new(Severity.Note, "No orbit",
                $"The filter found none. It needs {PointFix.LeastSatellites} satellites with ephemerides, for 10 s or more. "
                + $"{Limits} this log does not show.{_setup.FlightHint}", _setup.Dynamics)
            : _survey.Orbit.FirstSettled is null
                ? new(Severity.Note, "The orbit has not settled", "It takes up to half an hour, and no profile is made until then.")
            : null;
    }

    private Shortfall? Mask()
    {
        FieldOfView view = _survey.View;
        string lowest = view.LowestDeg is double deg ? Invariant($"The lowest satellite was at an elevation of {deg:0.0}°. ") : "";
        const string Need = "The limb is some 24° below the horizontal, so the mask must be at -30°";
        return view.LowestLineM <= LimbWatch.LatestRisingM ? null
            : _log.IsInOrbit && _survey.Orbit.Last!.GpsS - _survey.Orbit.Rows.Kept[0].GpsS >= SureOfLimbS
                ? new(Severity.Blocks, "The limb is hidden",
                    Invariant($"{lowest}No line of sight came under {view.LowestLineM / 1e3:N0} km, ")
                    + $"and a profile needs {LimbWatch.LatestRisingM / 1e3} km. {Need}, and the antenna must see it.", _setup.Mask)
            : new(Severity.Note, "The elevation mask cannot be checked", $"{lowest}{Need}. This log cannot show that it is.",
                _setup.Mask);
    }

    private Shortfall? Misses()
    {
        // The first half hour's wait for the orbit is no fault, and nor is a satellite that may never have been in the limb.
        int lost = _log.Replay.Count(Housekeeping.MissedForReference) + _log.Replay.Count(Housekeeping.OccultationsRefused)
            + (_survey.Epochs.IsFastEnough ? _log.Replay.Count(Housekeeping.MissedForRate) : 0);
        int rejected = _log.Found.Count(each => each.Quality == SoundingQuality.Rejected);
        return lost + rejected == 0 ? null : new(
            Severity.Harms,
            "Occultations were lost",
            Invariant(
                $"{lost:N0} missed for want of the high rate, a reference or a channel, and {rejected:N0} rejected. The high rate ")
            + "must be on whenever a satellite is within 128 km of the limb, and must include the satellites overhead.",
            lost > 0 ? _setup.Rate : "");
    }

    private Shortfall? OtherSystems() =>
        Listed(_log.Unused.Select(each => each.System).Except(["GPS", "Galileo"]).Order(StringComparer.Ordinal)) is [_, ..] systems
            ? new(Severity.Note, "Other systems are not used", $"The signals of {systems} only fill the line.", _setup.Systems)
            : null;

    private Shortfall? Damage()
    {
        // A log may end in mid-message, which is no fault of the line's.
        int damaged = _log.Replay.Count(Housekeeping.MessagesDamaged)
            + (_survey.Messages.All.Count == 0 ? _log.Replay.Count(Housekeeping.FramesDamaged) : 0);
        int refused = _log.Replay.Count(Housekeeping.EphemeridesRefused);
        return _log.Feed.Rinex is { DamagedLines: > 0 } rinex
            ? new(Severity.Harms, "Damaged lines",
                Invariant($"{rinex.DamagedLines:N0} were skipped. The first is {rinex.FirstDamage}."))
            : damaged > 1
                ? new(Severity.Harms, "Damaged messages", Invariant($"{damaged:N0} failed their checksum. ")
                    + "Check the cable and its levels, and that the line is fast enough.", _setup.Baud)
            : damaged > 0 ? new(Severity.Note, "One damaged message", "A log that is cut in mid-message has one.")
            : refused > 0 ? new(Severity.Note, "False ephemerides", Invariant($"{refused:N0} could not be true, and were refused."))
            : null;
    }

    private Shortfall? Jumps() => _log.Replay.Count(Housekeeping.TimeJumps) is > 0 and int jumps
        ? new(Severity.Harms, "Jumps in time",
            Invariant($"The receiver's time went back, or over 120 s forward, at {jumps:N0} of its ")
            + "epochs. That ends any open occultation, and the orbit may start again. Check that the receiver does not reset.")
        : null;
}
