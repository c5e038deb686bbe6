using Edge.Formats.Recordings.Layouts;
using Edge.Formats.Text;
using Edge.Ground.Assimilation.Profiles;
using Edge.Ground.Forward;
using Edge.Physics;

namespace Edge.Cli.Shell;

/// <summary>Puts any exception in a few words, with the option that would help.</summary>
internal static class Cause
{
    public static string Of(Exception fault) => fault switch
    {
        InputException { Remedy: Remedy.WidenHours } => $"{fault.Message}; --max-hours widens the window",
        InputException { Remedy: Remedy.WidenHoursAndDistance } => $"{fault.Message}; --max-hours and --max-degrees widen the window",
        InputException { Remedy: Remedy.GivePlace } => $"{fault.Message}; --latitude and --longitude give the place",
        InputException { Remedy: Remedy.ChooseMessage } => $"{fault.Message}; --message N chooses one",
        InputException { Remedy: Remedy.DecodeInstead } => $"{fault.Message}: decode reads a downlink",
        InputException { Remedy: Remedy.NameFirmware } => $"{fault.Message}, or name the image with --firmware",
        InputException { Remedy: Remedy.NameOtherFirmware } => $"--firmware {fault.Message}",
        InputException { Remedy: Remedy.GiveNavigation } => $"{fault.Message}; --navigation names the files that have them",
        InputException { Remedy: Remedy.Inspect } => $"{fault.Message}; 'edge-ro inspect' shows what the log holds",
        InputException or UnusableInputException or OutputException => fault.Message,
        UnauthorizedAccessException => "permission is denied",
        FileNotFoundException or DirectoryNotFoundException => "no such file or folder",
        IOException => WithoutPath(fault.Message),
        _ => $"internal error ({fault.GetType().Name}): {OneLine.Of(fault.Message, 200)}",
    };

    /// <summary>A library's warning, with the option that answers it.</summary>
    public static string Advised(string warning) =>
        warning == Collocation.NoLatitude ? $"{warning}; give --latitude"
        : AwsAxes.IsDoubt(warning) ? $"{warning} --transmitter-axes settles it."
        : warning;

    public static bool IsOfFileSystem(Exception fault) => fault is IOException or UnauthorizedAccessException;

    // .NET adds the path to the system's words, and it is that of a temporary file.
    private static string WithoutPath(string message) => message.Split(" : '")[0];
}

/// <summary>The command line asks for something that makes no sense. Nothing has been done.</summary>
internal sealed class UsageException(string message) : Exception(message);

/// <summary>An output could not be written.</summary>
internal sealed class OutputException(string path, string cause) : Exception(cause)
{
    public string Path { get; } = path;

    /// <summary>Runs a write, and puts a failure of the file system down to the path.</summary>
    public static void Guard(string path, Action write)
    {
        try
        {
            write();
        }
        catch (Exception fault) when (Cause.IsOfFileSystem(fault))
        {
            throw new OutputException(path, $"cannot be written: {Cause.Of(fault)}");
        }
    }
}
