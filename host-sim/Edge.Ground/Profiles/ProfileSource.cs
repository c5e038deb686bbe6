using Edge.Formats.Inputs;
using Edge.Physics;
using Edge.Physics.Profiles;

namespace Edge.Ground.Profiles;

/// <summary>The one way to read profiles: from files, folders and archives, in any format, told by its content.</summary>
internal static class ProfileSource
{
    /// <summary>Lazy, and never throws: what cannot be read becomes an item that fails.</summary>
    public static IEnumerable<ProfileItem> Find(params IEnumerable<string> paths)
    {
        InputFile[] files = [.. paths.SelectMany(InputDiscovery.Files)];
        StemFamilies families = new(files.Select(file => file.Path));
        foreach (InputFile file in files.Where(file => families.ToRead(file.Path)[0] == file.Path))
        {
            foreach (ProfileItem profile in Parts(file).SelectMany(parts => ProfileFiles.Profiles(parts[0], parts[1..])))
            {
                yield return profile;
            }
        }
    }

    /// <summary>For a command that takes one profile.</summary>
    /// <param name="path">Of a file, as a rule.</param>
    /// <param name="number">Chooses a message or a packet, as the <c>#2</c> in its name does. The first is 1.</param>
    /// <exception cref="InputException">The path holds none, or several, or cannot be read.</exception>
    public static ObservedProfile ReadOne(string path, int? number = null)
    {
        if (number is int chosen)
        {
            ProfileItem item = Find(path).ElementAtOrDefault(chosen - 1)
                ?? throw new InputException($"it has no message {chosen}: the last is {Find(path).Count()}");
            return item.Read() ?? throw new InputException($"its message {chosen} is no profile");
        }

        return Find(path).Select((item, index) => (Profile: item.Read(), Number: index + 1))
            .Where(each => each.Profile is not null).Take(2).ToArray() switch
        {
            [] => throw new InputException("it holds no profile"),
            [var only] => only.Profile!,
            [var first, ..] => throw new InputException(
                $"it holds several profiles, from message {first.Number} on, where one is needed")
            {
                Remedy = Remedy.ChooseMessage,
            },
        };
    }

    /// <summary>The file, or each member of an archive, with the tables that belong to it.</summary>
    private static IEnumerable<InputItem[]> Parts(InputFile file)
    {
        // An archive's names take a pass of their own, which a pipe does not allow.
        Lazy<StemFamilies> families = new(() =>
            new StemFamilies(new FileInfo(new RealPaths().Of(file.Path)) is { Exists: true, Length: > 0 }
                ? InputDiscovery.Items(file).Select(member => member.Name)
                : []));
        Dictionary<string, InputItem> waiting = [];
        foreach (InputItem item in InputDiscovery.Items(file))
        {
            if (item.FilePath is string path)
            {
                yield return [item, .. StemFamilies.TablesBeside(path).Select(Beside)];
                continue;
            }

            string[] names = StemFamilies.MayHaveKin(item.Name) ? families.Value.ToRead(item.Name) : [item.Name];
            if (names.Contains(item.Name) && waiting.TryAdd(item.Name, item) && names.All(waiting.ContainsKey))
            {
                yield return Array.ConvertAll(names, name => waiting[name]);
                Array.ForEach(names, name => waiting.Remove(name));
            }
        }
    }

    private static InputItem Beside(string path) => InputItem.OnDisk(path, named: false, () => FolderWalk.OpenWithoutWaiting(path));
}
