using System.Runtime.InteropServices;
using System.Text;
using Edge.Formats;

namespace Edge.TestSupport;

/// <summary>Runs another program as the product does, and <see cref="Needs"/> it to be there.</summary>
internal static class Tool
{
    /// <summary>In the root of the checkout.</summary>
    public static Outcome Run(params string[] command) => RunIn(Repository.Root, command);

    public static Outcome RunIn(string folder, params string[] command)
    {
        using ChildProcess child = Start(command, folder);
        child.Input.Close();
        return child.Finish();
    }

    /// <summary>What a program prints, which must succeed.</summary>
    public static string Printed(params string[] command)
    {
        Outcome outcome = Run(command);
        Assert.True(outcome.ExitCode == 0, outcome.Error);
        return outcome.Output;
    }

    public static ChildProcess Start(string[] command, string? folder = null)
    {
        ChildProcess child = new([Needs.Program(command[0]), .. command[1..]], folder ?? Repository.Root);

        // Only turns a hang into a failure.
        child.KillAfter(TimeSpan.FromMinutes(3));
        return child;
    }

    /// <summary>Reads what is left of the output, and waits for the end.</summary>
    public static Outcome Finish(this ChildProcess child, bool readOutput = true)
    {
        byte[] output = readOutput ? child.ReadToEnd().Output : [];
        (int code, string errors) = child.Ended.Result;
        return new Outcome(code, Encoding.UTF8.GetString(output), errors) { Bytes = output };
    }

    /// <returns>False if it has ended already.</returns>
    public static bool Send(this ChildProcess child, UnixSignal signal) => !child.Ended.IsCompleted && kill(child.Id, signal) == 0;

    [DllImport("libc")]
    private static extern int kill(int process, UnixSignal signal);
}

public enum UnixSignal
{
    None = 0,
    Interrupt = 2,
    Kill = 9,
    Terminate = 15,
}
