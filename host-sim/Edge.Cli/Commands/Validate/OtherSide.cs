using Edge.Cli.Batches;
using Edge.Formats.Backgrounds;
using Edge.Formats.Inputs;
using Edge.Ground.Profiles;
using Edge.Ground.Validation;
using Edge.Physics.Air;
using Edge.Physics.Profiles;

namespace Edge.Cli.Commands.Validate;

/// <summary>
/// What profiles are held against. A path stands for its references if it has any, else its profiles, else its backgrounds.
/// </summary>
internal sealed class OtherSide : IDisposable
{
    private readonly Action<string, string> _fail;
    private readonly CancellationToken _stop;
    private readonly bool _goodOnly;

    /// <summary>Why a file is no profile, to be told if it is no background either.</summary>
    private readonly Dictionary<string, string> _asProfile = [];

    /// <param name="against">Empty for the references beside the profiles.</param>
    /// <param name="profiles">The paths of our side.</param>
    /// <param name="settings">For the reach.</param>
    /// <param name="fail">Is told each file that cannot be used.</param>
    /// <param name="openBackgrounds">Takes the paths, and whom to tell of failures.</param>
    /// <param name="stop">Ends the reading.</param>
    public OtherSide(
        string[] against, string[] profiles, ValidationSettings settings, Action<string, string> fail,
        Func<IEnumerable<string>, Action<string, string>, BackgroundSet> openBackgrounds, CancellationToken stop)
    {
        (_fail, _stop, _goodOnly) = (fail, stop, settings.GoodOnly);
        Profiles = new ProfileIndex(settings.Reach);
        List<string> rest = [];
        if (against.Length == 0)
        {
            AddProfiles(
                [.. profiles.SelectMany(path => Directory.Exists(path) ? ReferencesIn(path) : ReferenceBeside(path)).Distinct()],
                sure: true);
        }

        foreach (string path in against.Distinct())
        {
            string[] references = [.. ReferencesIn(path)];
            bool isClimatology = path.Equals(Climatology.Keyword, StringComparison.OrdinalIgnoreCase);
            if (isClimatology || !(references.Length > 0 ? AddProfiles(references, sure: true) : AddProfiles([path], sure: false)))
            {
                rest.Add(path);
            }
        }

        Backgrounds = openBackgrounds(rest, (file, cause) =>
            fail(file, BackgroundSource.IsForeign(cause) && _asProfile.TryGetValue(file, out string? other)
                ? $"{other}; {cause}" : cause));
    }

    public ProfileIndex Profiles { get; }

    public BackgroundSet Backgrounds { get; }

    public bool IsEmpty => Profiles.Count + Backgrounds.Members.Count == 0;

    public void Dispose() => Profiles.Dispose();

    private static IEnumerable<string> ReferencesIn(string path) => InputDiscovery.Files(path).Select(file => file.Path)
        .Where(file => FileStem.Unsafe(file).EndsWith(Party.ReferenceEnding, StringComparison.Ordinal));

    private static IEnumerable<string> ReferenceBeside(string path) =>
        new[] { StemFamilies.StemOf(path) + Party.ReferenceEnding + ".csv", InputItem.ReferenceBeside(path) }
            .Where(File.Exists).Take(1);

    /// <param name="paths">Files, folders and archives.</param>
    /// <param name="sure">False if they may be backgrounds, whose failure to be profiles is no fault.</param>
    /// <returns>Whether they are profiles.</returns>
    private bool AddProfiles(string[] paths, bool sure)
    {
        List<(string Source, string Cause)> failures = [];
        foreach (Attempt<Candidate> attempt in ProfileSource.Find(paths).Until(_stop).InParallel(Read))
        {
            sure |= attempt.Value is not null;
            if (attempt.Value?.Profile is { } profile)
            {
                Profiles.Add(profile);
            }
            else if (attempt.Failure is string cause)
            {
                failures.Add((attempt.Source, cause));
            }
        }

        failures.ForEach(failure =>
        {
            if (sure)
            {
                _fail(failure.Source, failure.Cause);
            }
            else
            {
                _asProfile.TryAdd(failure.Source, failure.Cause);
            }
        });
        return sure;
    }

    private Attempt<Candidate> Read(ProfileItem item) =>
        new Attempt<ProfileItem>(0, item.Name, item).Then(each => each.Read()).Then(profile =>
        new Candidate(!(_goodOnly && profile.Quality == SoundingQuality.Degraded)
            && DryConversion.Levels(profile) is [_, _, ..] levels
            ? new Partner(Party.Of(item.Name, item.Stem, profile), levels)
            : null));

    /// <param name="Profile">Null for one that is rejected or unfit.</param>
    private sealed record Candidate(Partner? Profile);
}
