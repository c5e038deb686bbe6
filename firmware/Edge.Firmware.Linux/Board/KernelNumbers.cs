using System.Globalization;
using Edge.Firmware.Linux.Posix;

namespace Edge.Firmware.Linux.Board;

/// <summary>A file of procfs or sysfs with a line of numbers, which the kernel makes anew for each read from its start.</summary>
internal abstract class KernelNumbers(string path) : BoardDevice
{
    private readonly Descriptor _file = Descriptor.Open(path, Libc.ReadOnly);

    public override void Dispose() => _file.Dispose();

    protected long ReadNumber(int index)
    {
        Span<byte> line = stackalloc byte[128];
        int length = (int)Libc.ReadAt(_file.Number, line, line.Length, 0);
        ReadOnlySpan<byte> text = length >= 0 ? line[..length] : throw ShellException.FromErrno(_file.Name);
        foreach (Range field in text.Split((byte)' '))
        {
            if (index-- == 0 && long.TryParse(text[field], CultureInfo.InvariantCulture, out long value))
            {
                return value;
            }
        }

        throw new ShellException(_file.Name, "does not hold a whole number");
    }
}
