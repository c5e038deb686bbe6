using Edge.Formats.Grib;
using Edge.Formats.Inputs;
using Edge.Formats.Radiosondes;
using Edge.Formats.Text;
using Edge.Formats.Wmo;
using Edge.Physics;
using Edge.Physics.Air;

namespace Edge.Formats.Backgrounds;

/// <summary>Opens backgrounds from files, folders and archives, telling each format by its content.</summary>
internal sealed class BackgroundSource
{
    private readonly List<Background> _members = [];
    private readonly GribIndex _grib = new();

    private BackgroundSource()
    {
    }

    /// <param name="paths"><c>climatology</c> names the built-in one.</param>
    /// <param name="fail">Is told the file and the cause for each file that cannot be used; the rest still are.</param>
    public static BackgroundSet Open(IEnumerable<string> paths, Action<string, string> fail)
    {
        BackgroundSource source = new();
        foreach (string path in paths)
        {
            if (path.Equals(Climatology.Keyword, StringComparison.OrdinalIgnoreCase))
            {
                source._members.Add(new Climatology());
            }
            else if (!InputDiscovery.Find([path]).Select(item => source.TryAdd(item, fail)).ToList().Contains(true))
            {
                fail(OneLine.Of(path), "it holds no weather model, radiosonde or table of temperature");
            }
        }

        return new BackgroundSet([.. source._members, .. source._grib.Models(fail)]);
    }

    /// <exception cref="InputException">A file cannot be used. The message begins with its name.</exception>
    public static BackgroundSet Open(params IEnumerable<string> paths) =>
        Open(paths, (file, cause) => throw new InputException($"{file}: {cause}"));

    private static InputException Foreign(ReadOnlySpan<byte> head) => new(head switch
    {
        [] => "the file is empty",
        [(byte)'P', (byte)'K', 3, 4, ..] => "this is a zip archive: unpack it",
        _ => "not a background: neither GRIB2, a Wyoming or IGRA 2 sounding, nor CSV with the columns altitude_m and temperature_k",
    });

    /// <returns>False if the item is passed over.</returns>
    private bool TryAdd(InputItem item, Action<string, string> fail)
    {
        try
        {
            using PeekStream content = item.OpenContent();
            return Unpacking.Guarded(() => Add(item, content)) || (item.Named ? throw Foreign(content.Head.Span) : false);
        }
        catch (InputException fault)
        {
            fail(item.Name, fault.Message);
            return true;
        }
    }

    private bool Add(InputItem item, PeekStream content)
    {
        if (WmoMessage.EditionAtStart(content.Head.Span, WmoMessage.Grib) is not null)
        {
            _grib.Add(item, content);
        }
        else if (BackgroundCsv.Recognises(content.Head))
        {
            _members.Add(BackgroundCsv.Read(item.Name, content.ReadAll()));
        }
        else if (Ascents(item, content) is { } ascents)
        {
            int before = _members.Count;
            foreach (SingleColumn sonde in ascents.Select(ascent => ascent.ToBackground()).OfType<SingleColumn>())
            {
                _members.Add(sonde);
            }

            if (item.Named && _members.Count == before)
            {
                throw new InputException("no sounding in it has two levels with a height and a temperature");
            }
        }
        else
        {
            return false;
        }

        return true;
    }

    private static IEnumerable<Ascent>? Ascents(InputItem item, PeekStream content)
    {
        string head = TextDecoding.ReadAll(content.Head);
        return Igra.Recognises(head) ? Igra.Read(TextDecoding.Open(content, content.Head.Span))
            : WyomingCsv.Recognises(content.Head) ? WyomingCsv.Read(item.Stem, content.ReadAll())
            : WyomingText.Recognises(head) ? WyomingText.Read(item.Stem, content.ReadAll())
            : null;
    }
}
