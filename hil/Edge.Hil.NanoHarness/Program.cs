using System;

namespace Edge.Hil.NanoHarness;

internal static class Program
{
    public static void Main()
    {
        try
        {
            RunJob();
        }
        catch (Exception fault)
        {
            // The POSIX interpreter would end without a word.
            Console.WriteLine(fault.ToString());
            Console.WriteLine(fault.StackTrace);
        }
    }

    private static void RunJob()
    {
        string[] job = Host.Open(Protocol.JobParcel).Split(' ');
        byte[][] received = Host.ReceiverBytes(int.Parse(job[0]));
        if (job[1] == Protocol.MeasureTask)
        {
            new Measurement(received).Run();
        }
        else
        {
            FlashModel? flash = job[1] == Protocol.StoreTask ? new FlashModel { SoundOperations = int.Parse(job[2]) } : null;
            new ReplayLine(received, flash).Run();
        }

        Host.Say(Protocol.Done, job[1]);
    }
}
