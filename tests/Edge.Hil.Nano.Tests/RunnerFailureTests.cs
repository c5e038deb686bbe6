using Edge.Physics;

namespace Edge.Hil.Nano.Tests;

/// <summary>Shell scripts stand in for a converter and an interpreter that go wrong.</summary>
public sealed class RunnerFailureTests : IDisposable
{
    private const string WritesEveryPe = """for word in "$@"; do case $word in *.pe) : > "$word";; esac; done""";

    private readonly ScratchFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Theory]
    [InlineData("echo bad assembly >&2; exit 3", "", "converter ended with code 3: bad assembly")]
    [InlineData("echo hello", "", "converter did not write Job.pe; last heard: hello")]
    [InlineData(WritesEveryPe, "echo Unhandled exception", "interpreter; last heard: Unhandled exception")]
    [InlineData(WritesEveryPe, "echo edge-ro frame AAAA", "the payload did not finish")]
    public void FailureIsOneLineWithWhatWasLastHeard(string converter, string interpreter, string expected) =>
        Assert.Contains(expected,
            Failure(new(_folder.Script("interpreter", interpreter), _folder.Script("converter", converter)), []));

    [Fact]
    public void ProgramThatNeverEndsIsStopped() => Assert.Contains(
        "did not end in 0.2 s",
        Failure(new("unused", _folder.Script("converter", "exec sleep 600")) { Timeout = TimeSpan.FromSeconds(0.2) }, []));

    [Fact]
    public void MissingProgramIsNamed() =>
        Assert.Contains("absent cannot be started", Failure(new("unused", _folder["absent"]), []));

    [Fact]
    public void InputPastTheLimitIsRefusedBeforeAnythingIsStarted() =>
        Assert.Contains("at most", Failure(new("unused", "unused"), new byte[NanoClrRunner.LargestInputBytes + 1]));

    private static string Failure(NanoClrSettings settings, byte[] received)
    {
        string message = Assert.Throws<InputException>(() => new NanoClrRunner(settings).Run(received)).Message;
        Assert.DoesNotContain('\n', message);
        return message;
    }
}
