using System.IO.MemoryMappedFiles;
using System.Runtime.ExceptionServices;
using System.Runtime.InteropServices;
using Edge.Codes;
using Edge.Formats.Text;
using Edge.Formats.Wmo;
using Edge.Physics;

namespace Edge.Formats.Grib;

/// <summary>A field that is yet to be decoded.</summary>
/// <param name="Label">What it is.</param>
/// <param name="Source">Its file, for messages.</param>
/// <param name="Load">Gives a message with this field alone.</param>
internal sealed record StoredField(FieldLabel Label, string Source, Func<byte[]> Load);

/// <summary>
/// The fields of one valid time. A global model's are half a gigabyte, and profiles come in any order, so they are decoded once
/// into a nameless temporary file, of which the system keeps in memory as much as it can spare.
/// </summary>
internal sealed class DecodedFields
{
    private static readonly CodesSetting[] MissingAsNaN = [CodesSetting.Reals("missingValue", double.NaN)];

    private readonly MemoryMappedViewAccessor _values;
    private readonly long _fieldBytes;

    public DecodedFields(IReadOnlyList<StoredField> fields, int points)
    {
        _fieldBytes = (long)sizeof(float) * points;
        try
        {
            using FileStream file =
                new(Path.GetTempFileName(), FileMode.Open, FileAccess.ReadWrite, FileShare.Delete, 0, FileOptions.DeleteOnClose);
            if (!OperatingSystem.IsWindows())
            {
                File.Delete(file.Name);
            }

            DecodeInto(file, fields, points);
            using var map = MemoryMappedFile.CreateFromFile(
                file, null, 0, MemoryMappedFileAccess.Read, HandleInheritability.None, leaveOpen: true);
            _values = map.CreateViewAccessor(0, 0, MemoryMappedFileAccess.Read);
        }
        catch (Exception fault) when (fault is IOException or UnauthorizedAccessException)
        {
            string need = $"the model needs {fields.Count * _fieldBytes >> 20} MiB in {Path.GetTempPath()}";
            throw new InputException($"{need}: {OneLine.Of(fault.Message, 200)}", fault);
        }
    }

    /// <summary>NaN if a point that has any weight is missing.</summary>
    public double At(int field, Stencil stencil)
    {
        double sum = 0;
        for (int corner = 0; corner < stencil.Points.Length; corner++)
        {
            double weight = stencil.Weights[corner];
            sum += weight > 0 ? weight * _values.ReadSingle(field * _fieldBytes + (long)sizeof(float) * stencil.Points[corner]) : 0;
        }

        return sum;
    }

    private static float[] Decode(StoredField field, int points)
    {
        try
        {
            double[] values = EcCodes.Decode(field.Load(), MissingAsNaN, "values")["values"];
            return values.Length == points
                ? Array.ConvertAll(values, value => float.IsFinite((float)value) ? (float)value : float.NaN)
                : throw new InputException("the message is damaged: its values do not fit its grid");
        }
        catch (InputException fault)
        {
            throw new InputException($"{field.Source}: {fault.Message}", fault);
        }
    }

    private void DecodeInto(FileStream file, IReadOnlyList<StoredField> fields, int points)
    {
        var handle = file.SafeFileHandle;
        try
        {
            Parallel.For(0, fields.Count, new ParallelOptions { MaxDegreeOfParallelism = Environment.ProcessorCount }, i =>
                RandomAccess.Write(handle, MemoryMarshal.AsBytes(Decode(fields[i], points).AsSpan()), i * _fieldBytes));
        }
        catch (AggregateException faults)
        {
            ExceptionDispatchInfo.Throw(faults.InnerExceptions[0]);
        }
    }
}
