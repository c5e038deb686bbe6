using Edge.Formats.Backgrounds;
using Edge.Physics;
using Edge.Physics.Air;
using Edge.Physics.Earth;
using Edge.Physics.Profiles;

namespace Edge.Ground.Validation;

/// <summary>Finds each profile its one partner, among profiles first and then among sondes and models. Any thread may ask.</summary>
internal sealed class Collocator(ProfileIndex profiles, BackgroundSet backgrounds, ValidationSettings settings)
{
    /// <exception cref="InputException">The partner cannot be used.</exception>
    public Match Compare(Party party, ObservedProfile profile)
    {
        RefractivityLevel[] levels = DryConversion.Levels(profile);
        string? unfit = profile.Quality == SoundingQuality.Rejected ? "it was rejected"
            : settings.GoodOnly && profile.Quality == SoundingQuality.Degraded ? "it is degraded"
            : levels.Length < 2 ? "it has no refractivity, and no bending that can be inverted"
            : null;
        if (unfit is not null)
        {
            return new Match(party, Pairing.LeftOut, unfit);
        }

        bool takenAsDry = false;
        if ((profiles.Find(party, settings.OthersOnly) ?? FromBackground(party, out takenAsDry)) is not { } other)
        {
            return new Match(party, Pairing.Alone, WhyAlone(party));
        }

        var differences = Differences.Of(levels, other.Levels, settings.StepM);
        return differences.OnGrid.Count + differences.OnCoarseLevels.Count == 0
            ? new Match(party, Pairing.Alone, $"it shares no heights with {other.Party.Name}")
            : new Match(party, Pairing.Paired, "") { Other = other.Party, Differences = differences, OtherTakenAsDry = takenAsDry };
    }

    private static string Span(DateTime? firstUtc, DateTime? lastUtc) =>
        firstUtc is null ? "" : $" (the other side runs from {firstUtc:yyyy-MM-dd HH:mm} to {lastUtc:yyyy-MM-dd HH:mm})";

    private Partner? FromBackground(Party party, out bool takenAsDry)
    {
        takenAsDry = false;
        if (backgrounds.Choose(party.Place, party.TimeUtc, settings.Reach) is not { } background)
        {
            return null;
        }

        try
        {
            AirColumn column = background.At(party.Place, party.TimeUtc, settings.Reach);
            takenAsDry = !column.HasHumidity && column.BottomM < HeightBand.Core.BottomM;

            // A model is cut at the profile's place, and at its time as far as the valid times go.
            DateTime? utc = party.TimeUtc > background.LastUtc ? background.LastUtc
                : party.TimeUtc > background.FirstUtc ? party.TimeUtc
                : background.FirstUtc;
            Party other = new(background.Name, "", background.VariesHorizontally ? party.Place : background.Place, utc);
            return new Partner(
                other, DryConversion.Levels(column, (other.Place ?? party.Place)?.LatitudeDeg ?? Gravity.UsualLatitudeDeg));
        }
        catch (InputException fault)
        {
            throw new InputException($"its partner {background.Name}: {fault.Message}", fault);
        }
    }

    private string WhyAlone(Party party) =>
        backgrounds.Members.Count > 0 ? backgrounds.WhyNotCovered(party.Place, party.TimeUtc, settings.Reach)!
        : profiles.Collocatable == 0 ? $"there is no {party.Stem}{Party.ReferenceEnding}.csv, or there are several and none beside it"
        : !party.CanBeCollocated ? "it lacks a place or a time, and no one profile on the other side has its stem"
        : $"no profile is within {settings.Reach.DistanceDeg}° of {party.Place} and {settings.Reach.Hours} h of "
            + $"{party.TimeUtc:yyyy-MM-dd HH:mm} UTC{Span(profiles.FirstUtc, profiles.LastUtc)}";
}

internal enum Pairing
{
    Paired,
    Alone,
    LeftOut,
}

/// <param name="Profile">Our side.</param>
/// <param name="Pairing">What came of it.</param>
/// <param name="Reason">Why it is not paired.</param>
internal sealed record Match(Party Profile, Pairing Pairing, string Reason)
{
    public Party? Other { get; init; }

    public Differences? Differences { get; init; }

    public bool IsDegraded => Profile.Quality == SoundingQuality.Degraded || Other?.Quality == SoundingQuality.Degraded;

    /// <summary>The partner reaches into the troposphere and has no humidity.</summary>
    public bool OtherTakenAsDry { get; init; }
}
