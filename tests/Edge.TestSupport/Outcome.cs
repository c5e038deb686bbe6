namespace Edge.TestSupport;

/// <summary>How a program ended, and what it said.</summary>
internal sealed record Outcome(int ExitCode, string Output, string Error)
{
    /// <summary>What went to standard output as bytes.</summary>
    public byte[] Bytes { get; init; } = [];

    public string[] ErrorLines => Error.Split(Environment.NewLine)[..^1];

    /// <summary>Exit 0, and nothing on standard error.</summary>
    public Outcome Quietly()
    {
        Assert.Equal((0, ""), (ExitCode, Error));
        return this;
    }

    /// <summary>Exit 1, with one line that gives the file and the cause.</summary>
    public void FailedOn(string file, string cause)
    {
        string line = Assert.Single(ErrorLines);
        Assert.StartsWith($"edge-ro: {file}: ", line);
        Assert.Contains(cause, line[$"edge-ro: {file}: ".Length..]);
        Assert.Equal(1, ExitCode);
    }
}
