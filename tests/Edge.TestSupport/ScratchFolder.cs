namespace Edge.TestSupport;

/// <summary>An empty folder that lasts as long as a test.</summary>
internal sealed class ScratchFolder : IDisposable
{
    public string Path { get; } = Directory.CreateTempSubdirectory("edge-ro-test-").FullName;

    public string this[string name] => System.IO.Path.Combine(Path, name);

    /// <summary>A shell script that stands in for a program.</summary>
    public string Script(string name, string body)
    {
        Needs.Linux();
        File.WriteAllText(this[name], $"#!/bin/sh\n{body}\n");
        if (OperatingSystem.IsLinux())
        {
            File.SetUnixFileMode(this[name], UnixFileMode.UserRead | UnixFileMode.UserExecute);
        }

        return this[name];
    }

    public void Dispose() => Directory.Delete(Path, recursive: true);
}
