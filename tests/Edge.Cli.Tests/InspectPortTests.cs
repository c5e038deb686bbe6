using Edge.Formats;
using Edge.Hil.Emulation;

namespace Edge.Cli.Tests;

/// <summary><c>inspect</c> on a pseudo-terminal, in a process of its own.</summary>
public sealed class InspectPortTests : InspectTest
{
    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void CtrlCOrAPulledCableEndsItAndTheFilesAreThoseOfTheLog(bool ctrlC)
    {
        // GPS alone, which the receiver could send at its highest baud rate.
        byte[] log = Log(Desk with { Galileo = null });
        Outcome outcome = Listen(["--baud", "115200"], (cable, child) =>
        {
            // More than the terminal holds, so that the log has been read when this returns.
            cable.Write([.. log, .. new byte[200_000]]);
            Assert.Equal(0, cable.Read(new byte[1], TimeSpan.Zero));
            if (ctrlC)
            {
                child.Send(UnixSignal.Interrupt);
            }
            else
            {
                cable.Dispose();
            }
        });
        byte[] heard = Written("observations.csv");

        Assert.Equal(ctrlC ? 130 : 0, outcome.ExitCode);
        Assert.Contains(ctrlC ? "stopped on request" : "the port has gone", outcome.Error);
        Assert.All(["1 Hz only", "The line is too slow", "SERIALCONFIG COM2 460800"], words => Assert.Contains(words, Report));
        Inspect(Put("log", log)).Quietly();
        Assert.Equal(Written("observations.csv"), heard);
    }

    [Theory]
    [InlineData(0, "no byte came")]
    [InlineData(3000, "is the receiver at 115200 baud?")]
    public void APortWithNoMessageSaysWhatToCheckWhenTheTimeIsUp(int noiseBytes, string cause)
    {
        byte[] noise = new byte[noiseBytes];
        new Random(1).NextBytes(noise);
        Outcome outcome = Listen(["--seconds", noiseBytes == 0 ? "0.2" : "3"], (cable, _) => cable.Write(noise));

        Assert.Equal(1, outcome.ExitCode);
        Assert.Contains(cause, outcome.Error);
        Assert.Empty(Names(Out));
    }

    [Fact]
    public void ThePortsOptionsAreNotForAFile()
    {
        Assert.Equal(2, Inspect(Put("log", "text"), "--seconds", "1").ExitCode);
        Inspect(Scratch["port"], "--baud", "9600").FailedOn(Scratch["port"], "there is no such port");
    }

    private Outcome Listen(string[] options, Action<PseudoTerminal, ChildProcess> act)
    {
        Needs.Linux();
        using PseudoTerminal cable = new();

        // A shell's background job ignores Ctrl-C, and so would its children.
        using ChildProcess child =
            Tool.Start([.. EdgeRo.Apart("--default-signal=INT"), "inspect", cable.Path, .. options, "--out", Out]);

        // Its first line says that it listens.
        while (child.Output.ReadByte() is not ('\n' or -1))
        {
        }

        act(cable, child);
        return child.Finish();
    }
}
