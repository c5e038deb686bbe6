using Edge.Codes;
using Edge.Formats.Inputs;
using Edge.Formats.Weather;
using Edge.Formats.Wmo;
using Edge.Physics;

namespace Edge.Formats.Grib;

/// <summary>Finds the useful fields of a GRIB file, and how to get at their values later.</summary>
internal static class GribIndex
{
    private static readonly CodesSetting[] MissingAsNaN = [CodesSetting.Reals("missingValue", double.NaN)];

    /// <exception cref="InputException">A message is damaged. The sound ones are kept all the same.</exception>
    public static void Add(ModelIndex models, InputItem item, Stream content)
    {
        string? path = item.IsPlainFile ? Path.GetFullPath(item.FilePath!) : null;
        InputException? firstFault = null;
        foreach (WmoMessage message in WmoMessage.Split(content, WmoMessage.Grib))
        {
            try
            {
                Add(models, item.Name, path, message);
            }
            catch (InputException fault)
            {
                firstFault ??= fault;
            }
        }

        models.SoundSource = firstFault is null ? item.Name : throw firstFault;
    }

    /// <param name="label">What it is.</param>
    /// <param name="source">Its file.</param>
    /// <param name="load">Gives a message with this field alone.</param>
    public static StoredField Stored(FieldLabel label, string source, Func<byte[]> load) =>
        new(label, source, (_, points, sink) => sink(0, 0, Values(load(), points)))
        {
            Coefficients = () => EcCodes.Decode(load(), [], "pv")["pv"] is { Length: > 0 } both
                ? new HybridLevels(both[..(both.Length / 2)], both[(both.Length / 2)..])
                : null,
        };

    private static float[] Values(byte[] message, int points) =>
        EcCodes.Decode(message, MissingAsNaN, "values")["values"] is var values && values.Length == points
            ? Array.ConvertAll(values, value => float.IsFinite((float)value) ? (float)value : float.NaN)
            : throw new InputException("the message is damaged: its values do not fit its grid");

    private static Func<byte[]> ReadAgain(string path, long offset, int index) => () => Unpacking.Guarded(() =>
    {
        using FileStream file = Unpacking.OpenFile(path);
        file.Position = offset;
        return WmoMessage.Split(file, WmoMessage.Grib).FirstOrDefault() is { Offset: 0, Fault: null } message
            && GribField.In(message.Bytes).ElementAtOrDefault(index) is { } field
            ? field.ToMessage()
            : throw new InputException("the file has changed since it was opened");
    });

    private static Func<byte[]> Held(ModelIndex models, byte[] message)
    {
        models.Hold(message.Length);
        return () => message;
    }

    private static void Add(ModelIndex models, string source, string? path, WmoMessage message)
    {
        long offset = message.Fault is string fault ? throw new InputException(fault) : message.Offset;
        foreach ((int index, GribField field) in GribField.In(message.Bytes).Index())
        {
            if (field.Label() is { } label)
            {
                Func<byte[]> load = path is null ? Held(models, field.ToMessage()) : ReadAgain(path, offset, index);
                models.Add(Convert.ToBase64String(field.GridSection), () => GribGrid.Of(load()), Stored(label, source, load));
            }
        }
    }
}
