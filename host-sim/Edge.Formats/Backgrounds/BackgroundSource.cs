using Edge.Formats.Grib;
using Edge.Formats.Inputs;
using Edge.Formats.NetCdf;
using Edge.Formats.Radiosondes;
using Edge.Formats.Text;
using Edge.Formats.Weather;
using Edge.Formats.Wmo;
using Edge.Physics;
using Edge.Physics.Air;

namespace Edge.Formats.Backgrounds;

/// <summary>Opens backgrounds from files, folders and archives, telling each format by its content.</summary>
internal sealed class BackgroundSource
{
    private const string NoneInIt = "it holds no weather model, radiosonde or table of temperature";
    private const string NotOne = "not a background: neither a model in GRIB or netCDF, a Wyoming, IGRA 2, BUFR or GRUAN sounding, "
        + "a wetPf2, nor CSV with the columns altitude_m and temperature_k";

    private readonly List<Background> _members = [];
    private readonly ModelIndex _models;
    private readonly Action<string, string> _fail;

    private BackgroundSource(ModelIndex models, Action<string, string> fail) => (_models, _fail) = (models, fail);

    /// <summary>Whether a cause says only that the file is something else, and not what is wrong with a background.</summary>
    public static bool IsForeign(string cause) => cause is NoneInIt or NotOne;

    /// <param name="paths"><c>climatology</c> names the built-in one.</param>
    /// <param name="fail">Is told the file and the cause for each file that cannot be used; the rest still are.</param>
    /// <param name="member">What to take of an ensemble.</param>
    /// <param name="note">Is told the file and what was taken of its ensemble.</param>
    public static BackgroundSet Open(
        IEnumerable<string> paths, Action<string, string> fail, EnsembleChoice? member = null, Action<string, string>? note = null)
    {
        BackgroundSource source = new(new ModelIndex(member ?? EnsembleChoice.Usual, fail, note ?? ((_, _) => { })), fail);
        foreach (string path in paths)
        {
            if (path.Equals(Climatology.Keyword, StringComparison.OrdinalIgnoreCase))
            {
                source._members.Add(new Climatology());
            }
            else if (!InputDiscovery.Find([path]).Select(source.TryAdd).ToList().Contains(true))
            {
                fail(OneLine.Of(path), NoneInIt);
            }
        }

        return new BackgroundSet([.. source._members, .. source._models.Models()]);
    }

    /// <exception cref="InputException">A file cannot be used. The message begins with its name.</exception>
    public static BackgroundSet Open(params IEnumerable<string> paths) =>
        Open(paths, (file, cause) => throw new InputException($"{file}: {cause}"));

    private static InputException Foreign(ReadOnlyMemory<byte> head) => new(head.Span switch
    {
        [] => "the file is empty",
        [(byte)'P', (byte)'K', 3, 4, ..] => "this is a zip archive: unpack it",
        _ => TextTable.WhyTooWide(head) ?? NotOne,
    });

    /// <returns>False if the item is passed over.</returns>
    private bool TryAdd(InputItem item)
    {
        try
        {
            using PeekStream content = item.OpenContent();
            return Unpacking.Guarded(() => Add(item, content)) || (item.Named ? throw Foreign(content.Head) : false);
        }
        catch (InputException fault)
        {
            _fail(item.Name, fault.Message);
            return true;
        }
    }

    private bool Add(InputItem item, PeekStream content)
    {
        if (NetCdfFile.HasSignature(content.Head.Span))
        {
            return AddNetCdf(item, content);
        }

        if (WmoMessage.EditionAtStart(content.Head.Span, WmoMessage.Grib) is not null)
        {
            GribIndex.Add(_models, item, content);
        }
        else if (BackgroundCsv.Recognises(content.Head))
        {
            _members.Add(BackgroundCsv.Read(item.Name, content.ReadAll()));
        }
        else if (Ascents(item, content) is { } ascents)
        {
            AddSondes(item, ascents);
        }
        else
        {
            return false;
        }

        return true;
    }

    private bool AddNetCdf(InputItem item, PeekStream content)
    {
        string? path = item.IsPlainFile ? Path.GetFullPath(item.FilePath!) : null;
        ReadOnlyMemory<byte> held = path is null ? content.ReadAll() : default;
        NetCdfFile OpenFile() => path is null ? NetCdfFile.Open(held) : NetCdfFile.OpenInPlace(path);
        using NetCdfFile file = OpenFile();
        if (WetProfile.Recognises(file))
        {
            _members.Add(WetProfile.Read(item.Name, file));
        }
        else if (Gruan.Recognises(file))
        {
            AddSondes(item, [Gruan.Read(item.Stem, file)]);
        }
        else if (ModelNetCdf.Recognises(file))
        {
            _models.Hold(held.Length);
            ModelNetCdf.Add(_models, item.Name, file, OpenFile);
        }
        else
        {
            return false;
        }

        return true;
    }

    private void AddSondes(InputItem item, IEnumerable<Ascent> ascents)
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

    private IEnumerable<Ascent>? Ascents(InputItem item, PeekStream content)
    {
        if (WmoMessage.EditionAtStart(content.Head.Span, WmoMessage.Bufr) is not null)
        {
            return BufrTemp.Read(item.Stem, content, cause => _fail(item.Name, cause));
        }

        string head = TextDecoding.ReadAll(content.Head);
        return Igra.Recognises(head) ? Igra.Read(TextDecoding.Open(content, content.Head.Span))
            : WyomingCsv.Recognises(content.Head) ? WyomingCsv.Read(item.Stem, content.ReadAll())
            : WyomingText.Recognises(head) ? WyomingText.Read(item.Stem, content.ReadAll())
            : null;
    }
}
