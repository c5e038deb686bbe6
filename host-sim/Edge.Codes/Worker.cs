using System.Runtime.InteropServices;

namespace Edge.Codes;

/// <summary>
/// The only process that loads ecCodes, which aborts, faults and prints on damaged input. It says whether the library is
/// there, and then answers requests from standard input until that ends.
/// </summary>
internal static partial class Worker
{
    public const uint LongestRequestS = 120;

    private const ulong MostBytes = 3UL << 30;
    private const int DataSizeLimit = 2;
    private const int CoreSizeLimit = 4;

    private static void Main()
    {
        // An interrupt reaches the whole process group, and our parent still wants to finish the work in hand.
        using var interrupt = PosixSignalRegistration.Create(PosixSignal.SIGINT, signal => signal.Cancel = true);
        using var terminate = PosixSignalRegistration.Create(PosixSignal.SIGTERM, signal => signal.Cancel = true);
        using BinaryReader requests = new(new BufferedStream(Console.OpenStandardInput()));
        using BinaryWriter replies = new(new BufferedStream(Console.OpenStandardOutput()));
        Confine();
        bool loaded = Native.TryLoad();
        replies.Write(loaded);
        replies.Flush();
        while (loaded && requests.BaseStream.ReadByte() >= 0)
        {
            CodesRequest request = CodesRequest.Read(requests);

            // The parent keeps the time. This is for a parent that has died.
            LimitTime(2 * LongestRequestS);
            CodesReply reply = CodesHandle.Answer(request);
            LimitTime(0);
            reply.Write(replies);
            replies.Flush();
        }
    }

    // The replies have their own copy of the descriptor, so what the library prints cannot get among them.
    private static void Confine()
    {
        if (!OperatingSystem.IsWindows())
        {
            _ = dup2(2, 1);
            _ = setrlimit(CoreSizeLimit, [0, 0]);
            _ = setrlimit(DataSizeLimit, [MostBytes, MostBytes]);
        }
    }

    private static void LimitTime(uint seconds) => _ = OperatingSystem.IsWindows() ? 0 : alarm(seconds);

    [LibraryImport("libc")]
    private static partial int dup2(int from, int to);

    [LibraryImport("libc")]
    private static partial int setrlimit(int resource, ReadOnlySpan<ulong> limits);

    [LibraryImport("libc")]
    private static partial uint alarm(uint seconds);
}
