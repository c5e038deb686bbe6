using Edge.Physics;

namespace Edge.Formats.Tests;

/// <summary>The files under Samples, and what several tests do with bytes.</summary>
internal static class Sample
{
    public static string PathOf(string name) => Path.Combine(Repository.Root, "tests", "Edge.Formats.Tests", "Samples", name);

    public static byte[] Read(string name) => File.ReadAllBytes(PathOf(name));

    public static byte[] Written(Action<Stream> write)
    {
        using MemoryStream stream = new();
        write(stream);
        return stream.ToArray();
    }

    /// <summary>Damages the content in many seeded ways. Each must be read, or refused in one line.</summary>
    public static void AssertSurvivesDamage(byte[] content, int trials, Action<byte[]> read)
    {
        Random random = new(20240301);
        int refused = 0;
        for (int trial = 0; trial < trials; trial++)
        {
            byte[] damaged = trial % 8 == 0 ? content[..random.Next(content.Length)] : [.. content];
            for (int left = random.Next(1, 6); left > 0 && damaged.Length > 0; left--)
            {
                damaged[random.Next(damaged.Length)] = (byte)(random.Next(3) == 0 ? 255 * random.Next(2) : random.Next(256));
            }

            try
            {
                read(damaged);
            }
            catch (InputException fault)
            {
                Assert.DoesNotContain(fault.Message, char.IsControl);
                refused++;
            }
        }

        Assert.InRange(refused, 1, trials);
    }

    /// <summary>Asserts that the input is refused as damaged, and not as something other than a recording.</summary>
    public static void AssertRefused(string cause, Func<object?> read) =>
        Assert.Contains(cause, Assert.Throws<InputException>(read).Message);
}
