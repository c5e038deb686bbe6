using Edge.Formats.Inputs;
using Edge.Formats.Wmo;
using Edge.Physics;
using Edge.Physics.Air;

namespace Edge.Formats.Grib;

/// <summary>Gathers the useful fields of any number of GRIB2 files, and makes a model of those on each grid.</summary>
internal sealed class GribIndex
{
    // A gzipped file or a member of an archive cannot be read again in parts, so its fields are held as they are packed.
    private const long MaxHeldBytes = 1L << 30;

    private readonly OrderedDictionary<string, List<StoredField>> _byGrid = [];
    private long _heldBytes;
    private string? _soundSource;

    /// <exception cref="InputException">A message is damaged. The sound ones are kept all the same.</exception>
    public void Add(InputItem item, Stream content)
    {
        string? path = item.IsPlainFile ? Path.GetFullPath(item.FilePath!) : null;
        InputException? firstFault = null;
        foreach (WmoMessage message in WmoMessage.Split(content, WmoMessage.Grib))
        {
            try
            {
                Add(item.Name, path, message);
            }
            catch (InputException fault)
            {
                firstFault ??= fault;
            }
        }

        _soundSource = firstFault is null ? item.Name : throw firstFault;
    }

    /// <param name="fail">Is told the file and the cause for each grid or valid time that is of no use.</param>
    public List<Background> Models(Action<string, string> fail)
    {
        List<Background> models = [];
        List<StoredField>[] grids = [.. _byGrid.Values.Where(fields => fields.Exists(IsAloft))];
        if (_soundSource is not null && grids.Length == 0)
        {
            fail(_soundSource, "it has no temperature or geopotential height on pressure levels");
        }

        foreach (List<StoredField> fields in grids)
        {
            List<(string Source, string Cause)> faults = [];
            try
            {
                models.AddRange(Model(fields, faults) is { } model ? [model] : []);
            }
            catch (InputException fault)
            {
                faults.Add((fields[0].Source, fault.Message));
            }

            faults.ForEach(fault => fail(fault.Source, fault.Cause));
            if (EcCodes.WhyUnavailable is not null)
            {
                break;
            }
        }

        return models;
    }

    private static bool IsAloft(StoredField field) => field.Label.PressureHpa != ModelState.Ground;

    private static WeatherModel? Model(List<StoredField> fields, List<(string Source, string Cause)> faults)
    {
        ModelGrid grid = new(fields[0].Load());
        StoredField? terrain = ModelState.TerrainAmong(fields);
        List<ModelState> states = [];
        foreach (var moment in fields.GroupBy(field => field.Label.ValidUtc).Where(moment => moment.Any(IsAloft)))
        {
            ModelState state = new([.. moment], terrain, grid.Points);
            if (state.Lack is string lack)
            {
                faults.Add((moment.First(IsAloft).Source, lack));
            }
            else
            {
                states.Add(state);
            }
        }

        int others = fields.DistinctBy(field => field.Source).Count() - 1;
        string name = fields[0].Source + (others > 0 ? $" and {others} more" : "");
        return states.Count > 0 ? new WeatherModel(name, grid, [.. states.OrderBy(state => state.ValidUtc)]) : null;
    }

    private static byte[] ReadAgain(string path, long offset, int index) => Unpacking.Guarded(() =>
    {
        using FileStream file = Unpacking.OpenFile(path);
        file.Position = offset;
        return WmoMessage.Split(file, WmoMessage.Grib).FirstOrDefault() is { Offset: 0, Fault: null } message
            && GribField.In(message.Bytes).ElementAtOrDefault(index) is { } field
            ? field.ToMessage()
            : throw new InputException("the file has changed since it was opened");
    });

    private void Add(string source, string? path, WmoMessage message)
    {
        long offset = message.Fault is string fault ? throw new InputException(fault) : message.Offset;
        foreach ((int index, GribField field) in GribField.In(message.Bytes).Index())
        {
            if (field.Label() is { } label)
            {
                string grid = Convert.ToBase64String(field.GridSection);
                StoredField stored =
                    new(label, source, path is null ? Hold(field.ToMessage()) : () => ReadAgain(path, offset, index));
                _byGrid.TryAdd(grid, []);
                _byGrid[grid].Add(stored);
            }
        }
    }

    private Func<byte[]> Hold(byte[] message) => (_heldBytes += message.Length) <= MaxHeldBytes
        ? () => message
        : throw new InputException($"gzipped and archived GRIB is past the limit of {MaxHeldBytes >> 30} GiB in all: unpack it");
}
