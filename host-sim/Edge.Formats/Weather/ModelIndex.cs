using Edge.Physics;
using Edge.Physics.Air;

namespace Edge.Formats.Weather;

/// <summary>Gathers the useful fields of any number of files, and makes a model of those on each grid.</summary>
/// <param name="choice">Among the members of an ensemble.</param>
/// <param name="fail">Is told the file and the cause for each grid or valid time that is of no use.</param>
/// <param name="note">Is told the file and what was chosen from it.</param>
internal sealed class ModelIndex(EnsembleChoice choice, Action<string, string> fail, Action<string, string> note)
{
    // A gzipped file or a member of an archive cannot be read again in parts, so it is held as it is packed.
    private const long MaxHeldBytes = 1L << 30;

    private readonly OrderedDictionary<string, (Func<ModelGrid> Grid, List<StoredField> Fields)> _byGrid = [];
    private long _heldBytes;

    /// <summary>The last file that was read without a fault, which is blamed if nothing is of use.</summary>
    public string? SoundSource { get; set; }

    /// <param name="gridKey">Fields with the same key are on the same grid.</param>
    /// <param name="grid">Called once for a key, at the end.</param>
    /// <param name="field">Is not yet decoded.</param>
    public void Add(string gridKey, Func<ModelGrid> grid, StoredField field)
    {
        _byGrid.TryAdd(gridKey, (grid, []));
        _byGrid[gridKey].Fields.Add(field);
    }

    /// <summary>Counts memory against the limit.</summary>
    public void Hold(int bytes)
    {
        if ((_heldBytes += bytes) > MaxHeldBytes)
        {
            throw new InputException(
                $"gzipped and archived models are past the limit of {MaxHeldBytes >> 30} GiB in all: unpack them");
        }
    }

    public List<Background> Models()
    {
        if (!_byGrid.Values.Any(each => each.Fields.Exists(field => field.Label.IsAloft)))
        {
            if (SoundSource is not null)
            {
                fail(SoundSource, "it has no temperature or geopotential height on pressure levels or hybrid levels");
            }

            return [];
        }

        // One grid may be written in several ways: ERA5 has its model levels in GRIB 2 and its surface in GRIB 1.
        return
        [
            .. Grids().GroupBy(each => each.Grid.Identity)
                .SelectMany(same => Models(same.First().Grid, [.. same.SelectMany(each => each.Fields)])),
        ];
    }

    private List<(ModelGrid Grid, List<StoredField> Fields)> Grids()
    {
        List<(ModelGrid, List<StoredField>)> grids = [];
        HashSet<string> told = [];
        foreach ((Func<ModelGrid> grid, List<StoredField> fields) in _byGrid.Values)
        {
            try
            {
                grids.Add((grid(), fields));
            }
            catch (InputException fault)
            {
                if (fields.Exists(field => field.Label.IsAloft) && told.Add(fault.Message))
                {
                    fail(fields[0].Source, fault.Message);
                }
            }
        }

        return grids;
    }

    /// <summary>
    /// That on hybrid levels comes first, being the finer. Stray fields of one kind are no fault if the other serves.
    /// </summary>
    private List<Background> Models(ModelGrid grid, StoredField[] fields)
    {
        StoredField? terrain = ModelState.TerrainAmong(fields);
        List<(Background? Model, List<(string Source, string Cause)> Faults)> kinds = [];
        foreach (bool hybrid in (bool[])[true, false])
        {
            List<(string, string)> faults = [];
            StoredField[] own = [.. fields.Where(field => !field.Label.IsAloft || field.Label.Level.Hybrid > 0 == hybrid)];
            kinds.Add((Model(grid, own, terrain, faults), faults));
        }

        List<Background> models = [.. kinds.Select(kind => kind.Model).OfType<Background>()];
        kinds.Where(kind => kind.Model is not null || models.Count == 0).SelectMany(kind => kind.Faults).ToList()
            .ForEach(fault => fail(fault.Source, fault.Cause));
        return models;
    }

    private WeatherModel? Model(ModelGrid grid, StoredField[] fields, StoredField? terrain, List<(string, string)> faults)
    {
        List<ModelState> states = [];
        HashSet<string> choices = [];
        foreach (var moment in fields.GroupBy(field => field.Label.ValidUtc)
            .Where(moment => moment.Any(field => field.Label.IsAloft)))
        {
            try
            {
                (StoredField[] chosen, string? words) = choice.Apply([.. moment]);
                states.Add(new ModelState(moment.Key, chosen, terrain, grid.Points));
                choices.UnionWith(words is null ? [] : [words]);
            }
            catch (InputException fault)
            {
                faults.Add((moment.First(field => field.Label.IsAloft).Source, fault.Message));
            }
        }

        if (states.Count == 0)
        {
            return null;
        }

        int others = fields.DistinctBy(field => field.Source).Count() - 1;
        string name = fields[0].Source + (others > 0 ? $" and {others} more" : "");
        choices.ToList().ForEach(words => note(name, words));
        return new WeatherModel(name, grid, [.. states.OrderBy(state => state.ValidUtc)]);
    }
}
