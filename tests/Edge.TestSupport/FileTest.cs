using System.Text;
using Edge.Physics;

namespace Edge.TestSupport;

/// <summary>A scratch folder, and ways to fill it and spoil its files.</summary>
public abstract class FileTest : IDisposable
{
    private protected static readonly DateTime Noon = new(2021, 3, 17, 12, 0, 0, DateTimeKind.Utc);

    private protected ScratchFolder Scratch { get; } = new();

    /// <summary>Where files are put.</summary>
    private protected virtual string In => Scratch.Path;

    private protected string Out => Scratch["out"];

    public void Dispose()
    {
        Scratch.Dispose();
        GC.SuppressFinalize(this);
    }

    private protected static string Cause(Func<object?> act) => Assert.ThrowsAny<InputException>(act).Message;

    /// <summary>Reads seeded corruptions of a file. Each must be read or refused in one line, and some must be refused.</summary>
    /// <param name="sound">The content.</param>
    /// <param name="count">How many corruptions.</param>
    /// <param name="headBytes">Half of the damage falls within these, where it does most harm.</param>
    /// <param name="read">Takes the path.</param>
    private protected void SurvivesDamage(byte[] sound, int count, int headBytes, Action<string> read)
    {
        Random random = new(6);
        int refused = 0;
        for (int trial = 0; trial < count; trial++)
        {
            byte[] damaged = trial % 10 == 0 ? sound[..random.Next(sound.Length)] : [.. sound];
            for (int left = random.Next(1, 4); left > 0 && damaged.Length > 0; left--)
            {
                damaged[random.Next(trial % 2 == 0 ? damaged.Length : Math.Min(headBytes, damaged.Length))] = (byte)random.Next(256);
            }

            if (Record.Exception(() => read(Put("damaged", damaged))) is { } fault)
            {
                Assert.True(fault is InputException && !fault.Message.Contains('\n'), $"Trial {trial}: {fault}");
                refused++;
            }
        }

        Assert.InRange(refused, count / 20, count);
        read(Put("sound", sound));
    }

    private protected string Put(string name, string text) => Put(name, Encoding.UTF8.GetBytes(text));

    private protected string Put(string name, params IEnumerable<byte[]> parts)
    {
        string path = Path.Join(In, name);
        Directory.CreateDirectory(Path.GetDirectoryName(path)!);
        File.WriteAllBytes(path, [.. parts.SelectMany(part => part)]);
        return path;
    }
}
