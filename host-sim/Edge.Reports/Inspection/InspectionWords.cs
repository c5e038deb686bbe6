using Edge.Formats.Profiles;
using Edge.Physics;
using Edge.Physics.Earth;
using Edge.Physics.Profiles;
using Edge.Replay.Inspection;
using Edge.Reports.Pages;
using Edge.Retrieval.Geometry;
using static System.FormattableString;

namespace Edge.Reports.Inspection;

/// <summary>The summary of a log, which the page and the terminal share.</summary>
internal static class InspectionWords
{
    public static string Name(this Severity severity) => severity switch
    {
        Severity.Blocks => "no profile",
        Severity.Harms => "some loss",
        _ => "note",
    };

    public static IEnumerable<(string Name, string Value, string Detail)> Summary(LogInspection log)
    {
        LogSurvey survey = log.Survey;
        if (survey.Messages.All.Count > 0)
        {
            string flight = log.FlightBaud is double baud ? Invariant($"{baud:N0} baud needed at {log.FlightRateHz:0.#} Hz") : "";
            yield return ("Messages", Words.Number(survey.Messages.All.Count), flight);
        }

        string rate = survey.Epochs.HighestRateHz is double rateHz
            ? Invariant($"{Duration(survey.Epochs.LoggedS)} at up to {rateHz:0.###} Hz") : "";
        yield return ("Epochs", Words.Number(survey.Epochs.Count), rate);
        yield return (
            "Satellites", Words.Number(survey.Sky.Satellites.Count()), $"up to {survey.Sky.Most.Paired} at once with two carriers");
        yield return (
            "Ephemerides", Words.Number(survey.Ephemerides),
                $"for {survey.Sky.Satellites.Count(each => each.HadEphemeris)} of those satellites");
        yield return survey.Orbit.Last is { } last
            ? ("Orbit", last.Settled ? "settled" : "settling",
                $"velocity to {Words.Number(1e3 * last.VelocitySigmaMPerS, 1)} mm/s at the end")
            : ("Orbit", "none", log.IsOnGround ? $"on the ground at {Place(survey.View)}" : "");
        if (log.IsInOrbit)
        {
            IEnumerable<string> qualities = log.Found.CountBy(each => each.Quality!.Value).OrderBy(each => each.Key)
                .Select(each => $"{Words.Number(each.Value)} {each.Key.Name()}");
            yield return ("Occultations", $"{Words.Number(log.Found.Count)} found, {Words.Number(log.Missed.Count)} missed",
                string.Join(", ", qualities));
        }
    }

    public static string Duration(double timeS) =>
        timeS < 180 ? $"{Words.Number(timeS, timeS < 10 ? 1 : 0)} s"
        : timeS < 3 * 3600 ? $"{Words.Number(timeS / 60)} min"
        : $"{Words.Number(timeS / 3600, 1)} h";

    private static string Place(FieldOfView view)
    {
        Vector3D placeM = view.PlaceM!.Value;
        GeoPoint place = GeoPoint.Under(new Vector3D(placeM.X, placeM.Y, Wgs84.PolarStretchSquared * placeM.Z).Unit);
        return Words.Position(place.LatitudeDeg, place.LongitudeDeg);
    }
}
