using System.Runtime.InteropServices;
using Edge.Physics.Profiles;
using Microsoft.Win32.SafeHandles;

namespace Edge.Ground.Validation;

/// <summary>Keeps the levels of any number of profiles in a temporary file. One thread puts; then any may get.</summary>
internal sealed class ProfileSpool : IDisposable
{
    private const int Series = 3;

    private readonly Lazy<SafeFileHandle> _file = new(() =>
        File.OpenHandle(Path.GetTempFileName(), FileMode.Open, FileAccess.ReadWrite, FileShare.None, FileOptions.DeleteOnClose));

    private long _length;

    public Ticket Put(IReadOnlyList<RefractivityLevel> levels)
    {
        double[] values = [.. levels.SelectMany(level => new[] { level.AltitudeM, level.Refractivity, level.DryTemperatureK })];
        Ticket ticket = new(_length, levels.Count);
        RandomAccess.Write(_file.Value, MemoryMarshal.AsBytes(values.AsSpan()), _length);
        _length += sizeof(double) * values.Length;
        return ticket;
    }

    public RefractivityLevel[] Get(Ticket ticket)
    {
        double[] values = new double[Series * ticket.Levels];
        return RandomAccess.Read(_file.Value, MemoryMarshal.AsBytes(values.AsSpan()), ticket.Offset) == sizeof(double) * values.Length
            ? [.. values.Chunk(Series).Select(level => new RefractivityLevel(level[0], level[1], level[2]))]
            : throw new IOException("the temporary file was cut short");
    }

    public void Dispose()
    {
        if (_file.IsValueCreated)
        {
            _file.Value.Dispose();
        }
    }

    public readonly record struct Ticket(long Offset, int Levels);
}
