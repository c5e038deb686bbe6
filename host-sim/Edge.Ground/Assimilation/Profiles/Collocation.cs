using Edge.Formats.Backgrounds;
using Edge.Ground.Forward;
using Edge.Physics;
using Edge.Physics.Air;
using Edge.Physics.Earth;
using Edge.Physics.Profiles;

namespace Edge.Ground.Assimilation.Profiles;

/// <summary>The one background that serves a profile's place and time, from which columns and sections are cut.</summary>
internal sealed class Collocation
{
    private const int ColumnsEachSide = 15;
    private const double ColumnSpacingM = 50e3;

    private readonly Background _source;
    private readonly ObservedProfile _profile;
    private readonly Reach _reach;

    /// <exception cref="InputException">No background covers the profile.</exception>
    public Collocation(BackgroundSet backgrounds, ObservedProfile profile, Reach reach)
    {
        (_profile, _reach) = (profile, reach);
        (GeoPoint? place, DateTime? utc) = (profile.Place, profile.TimeUtc);
        string Remedy() =>
            backgrounds.Covers(place, utc, reach with { Hours = double.PositiveInfinity }) ? "; --max-hours widens the window"
            : backgrounds.Covers(place, utc, Reach.Unlimited) ? "; --max-hours and --max-degrees widen the window"
            : place is not { HasLongitude: true } ? "; --latitude and --longitude give the place"
            : "";

        _source = backgrounds.Choose(place, utc, reach) ?? throw new InputException(
            $"the background does not cover the profile: {backgrounds.WhyNotCovered(place, utc, reach)}{Remedy()}");
    }

    public string Name => _source.Name;

    public string[] Warnings => (_profile.Place ?? _source.Place) is null
        ? ["the profile has no latitude, so gravity and the climatology are those of 45° N; give --latitude"]
        : [];

    public FirstGuess Column(int levels) => At(_profile.Place, levels);

    /// <summary>
    /// Along the great circle from the transmitter's side to the receiver's. It ends where a regional grid does.
    /// </summary>
    public CrossSection Section(int levels, double radiusM)
    {
        if (!_source.VariesHorizontally)
        {
            throw new InputException($"a cross-section needs a GRIB field or the climatology, and {Name} is a single column");
        }

        (GeoPoint tangent, double azimuthDeg) = (_profile.RequirePlace(), _profile.RequireAzimuthDeg());
        GeoPoint Along(int column) => tangent.Towards(azimuthDeg, double.RadiansToDegrees(column * ColumnSpacingM / radiusM));
        bool Covered(int column) => _source.Covers(Along(column), _profile.TimeUtc, _reach);
        int eachSide = Enumerable.Range(1, ColumnsEachSide).TakeWhile(column => Covered(column) && Covered(-column)).Count();
        return new CrossSection(
            Enumerable.Range(-eachSide, 2 * eachSide + 1).Select(column => At(Along(column), levels).Column), ColumnSpacingM);
    }

    private FirstGuess At(GeoPoint? place, int levels) => FirstGuess.Of(
        _source is Climatology ? null : _source.At(place, _profile.TimeUtc, _reach),
        (place ?? _source.Place)?.LatitudeDeg ?? Gravity.UsualLatitudeDeg,
        _profile.TimeUtc ?? _source.FirstUtc,
        levels);
}
