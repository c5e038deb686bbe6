using Edge.Navigation.Ephemerides;
using Edge.Numerics;

namespace Edge.Navigation.Observations;

/// <summary>
/// Keeps the count of weeks when a receiver loses it, as at a roll-over. Some ephemerides take their week from the receiver's,
/// so the orbit would settle again as if nothing had happened, and every profile would bear a wrong date.
/// </summary>
internal sealed class WeekKeeper(Sky sky)
{
    /// <summary>The time of week must run on as from one epoch to the next.</summary>
    private const double LongestIntervalS = 30;

    /// <summary>A leap forward by so many weeks mends a roll-over, and is believed.</summary>
    private const int EraWeeks = 1024;

    /// <summary>How far the receiver's week is ahead.</summary>
    public int ErrorWeeks { get; private set; }

    /// <param name="epoch">The one after the sky's latest.</param>
    /// <param name="isWeekProven">Whether an orbit has settled on the sky's time.</param>
    public void Mend(Epoch epoch, bool isWeekProven)
    {
        double intervalS = GpsWeek.SecondsFrom(sky.Week, epoch.Week, epoch.SecondS) - sky.SecondS;
        int weeks = Scalar.Round(intervalS / GpsWeek.LengthS);
        if (weeks != ErrorWeeks)
        {
            bool runsOn = Scalar.Abs(intervalS - weeks * GpsWeek.LengthS) <= LongestIntervalS;
            ErrorWeeks = isWeekProven && runsOn && weeks < EraWeeks ? weeks : 0;
        }

        epoch.Week -= ErrorWeeks;
    }

    /// <summary>Its week may be the satellite's own, and then it is right already.</summary>
    public void Mend(Ephemeris ephemeris)
    {
        double ageS = ephemeris.AgeS(sky.Week, sky.SecondS);
        ephemeris.Week -= Scalar.Abs(ageS + ErrorWeeks * GpsWeek.LengthS) < Scalar.Abs(ageS) ? ErrorWeeks : 0;
    }
}
