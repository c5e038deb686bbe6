using System.IO.MemoryMappedFiles;
using System.Runtime.ExceptionServices;
using System.Runtime.InteropServices;
using Edge.Formats.Text;
using Edge.Physics;

namespace Edge.Formats.Weather;

/// <summary>
/// The fields of one valid time. A global model's are half a gigabyte, and profiles come in any order, so they are decoded once
/// into a nameless temporary file, of which the system keeps in memory as much as it can spare.
/// </summary>
internal sealed class DecodedFields
{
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

    private void DecodeInto(FileStream file, IReadOnlyList<StoredField> fields, int points)
    {
        var handle = file.SafeFileHandle;
        void Decode(IGrouping<FieldReader, (int Index, StoredField Item)> store)
        {
            ILookup<long, int> slots = store.ToLookup(field => field.Item.Index, field => field.Index);
            try
            {
                store.Key([.. slots.Select(slot => slot.Key)], points, (index, firstPoint, values) =>
                {
                    foreach (int slot in slots[index])
                    {
                        RandomAccess.Write(
                            handle, MemoryMarshal.AsBytes(values), slot * _fieldBytes + (long)sizeof(float) * firstPoint);
                    }
                });
            }
            catch (InputException fault)
            {
                throw new InputException($"{store.First().Item.Source}: {fault.Message}", fault);
            }
        }

        try
        {
            ParallelOptions cores = new() { MaxDegreeOfParallelism = Environment.ProcessorCount };
            Parallel.ForEach(fields.Index().GroupBy(field => field.Item.Read).ToArray(), cores, Decode);
        }
        catch (AggregateException faults)
        {
            ExceptionDispatchInfo.Throw(faults.InnerExceptions[0]);
        }
    }
}
