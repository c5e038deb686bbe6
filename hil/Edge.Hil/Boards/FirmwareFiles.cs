using Edge.Physics;
using Edge.Replay.Targets;

namespace Edge.Hil.Boards;

/// <summary>Finds the images that <c>make firmware</c> builds.</summary>
internal static class FirmwareFiles
{
    private const string Folder = "firmware";

    /// <param name="relativePath">Of the image, in the firmware folder.</param>
    /// <param name="given">The image itself or such a folder; null for the usual places.</param>
    /// <exception cref="TargetException">It is not there.</exception>
    public static string Find(string relativePath, string? given)
    {
        IEnumerable<string> places = given is null
            ? UsualFolders().Select(folder => Path.Join(folder, relativePath))
            : [given, Path.Join(given, relativePath), Path.Join(given, Path.GetFileName(relativePath))];
        return places.FirstOrDefault(File.Exists) is string found ? Path.GetFullPath(found) : throw new TargetException(given is null
            ? $"{Folder}/{relativePath} is not built: run 'make firmware' in a checkout"
            : $"{given} is neither an image nor a folder with {relativePath}; 'make firmware' builds one")
        {
            Remedy = given is null ? Remedy.NameFirmware : Remedy.NameOtherFirmware,
        };
    }

    /// <summary>In and beside this program's folder, then in a checkout that holds the program or the working folder.</summary>
    private static IEnumerable<string> UsualFolders() =>
    [
        Path.Join(AppContext.BaseDirectory, Folder),
        Path.Join(AppContext.BaseDirectory, "..", Folder),
        .. Ancestors(AppContext.BaseDirectory).Concat(Ancestors(Environment.CurrentDirectory))
            .Where(folder => File.Exists(Path.Join(folder, "Edge.sln")))
            .Select(checkout => Path.Join(checkout, "artifacts", Folder)),
    ];

    private static IEnumerable<string> Ancestors(string path)
    {
        for (DirectoryInfo? folder = new(path); folder is not null; folder = folder.Parent)
        {
            yield return folder.FullName;
        }
    }
}
