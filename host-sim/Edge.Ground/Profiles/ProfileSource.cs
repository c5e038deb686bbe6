using Edge.Formats;
using Edge.Formats.Inputs;
using Edge.Formats.Observations;
using Edge.Ground.Downlink;

namespace Edge.Ground.Profiles;

/// <summary>The one way to read profiles: from files, folders and archives, in any format, told by its content.</summary>
internal static class ProfileSource
{
    /// <summary>Lazy, and never throws: what cannot be read becomes an item that fails.</summary>
    public static IEnumerable<ProfileItem> Find(params IEnumerable<string> paths) => InputDiscovery.Find(paths).SelectMany(In);

    /// <summary>For a command that takes one profile.</summary>
    /// <exception cref="InputException">The path holds none, or several, or cannot be read.</exception>
    public static ObservedProfile ReadOne(string path) =>
        Find(path).Select(item => item.Read()).OfType<ObservedProfile>().Take(2).ToArray() switch
        {
            [var only] => only,
            [] => throw new InputException("it holds no profile"),
            _ => throw new InputException("it holds several profiles, where one is needed"),
        };

    private static IEnumerable<ProfileItem> In(InputItem item) =>
    [
        new(item.Name, item.Stem, () =>
        {
            ReadOnlyMemory<byte> content = item.ReadContent();
            return content.Span is [0x1A, 0xCF, 0xFC, 0x1D, ..] ? DownlinkDecoder.Decode(content.ToArray()).Select(ObservedProfile.Of).FirstOrDefault()
                : item.Named || ProfileCsv.Recognises(content) ? ProfileCsv.Read(content)
                : null;
        }),
    ];
}
