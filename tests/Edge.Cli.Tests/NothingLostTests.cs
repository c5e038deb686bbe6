using Edge.Cli.Outputs;
using Edge.Cli.Shell;
using Edge.Cli.Tests.Boards;
using Edge.Link.Control;
using Edge.Replay.Decoding;
using Edge.Replay.Feeds;
using Edge.Retrieval;

namespace Edge.Cli.Tests;

/// <summary>No run, failed or not, costs the user a file.</summary>
public sealed class NothingLostTests : CommandTest
{
    private static readonly byte[] Received = ReceiverFeed.Bytes(Setting, new FeedOptions(RetrievalMode.Economy));
    private static readonly byte[] Packet = Fly(Received)[0];

    [Theory]
    [InlineData("forward in/a.pkt --weights out/w.csv --out out/f.csv",
        "forward in/a.pkt --weights out/w.csv --out out/f.csv/sub.csv")]
    [InlineData("forward in/a.pkt --out out/f.csv", "forward in/a.pkt --weights out/new/w.csv --out /dev/full")]
    [InlineData(
        "moist in/a.pkt -b climatology --report out/m.html --out out/m.csv",
        "moist in/a.pkt -b climatology --report out/m.html --out out/m.csv/sub.csv")]
    [InlineData("replay in/a.nc --out out", "replay in/a.nc --mode economy --out out", "a.json")]
    [InlineData("simulate --out out", "simulate --latitude 10 --out out", "sim_setting_0001.nc")]
    [InlineData("assimilate in/a.pkt -b climatology --out out", "assimilate in/a.pkt -b climatology --out out", "a.analysis.nc")]
    public void AFailedRunLeavesEarlierOutputsAsTheyWere(string first, string second, string? madeAFolder = null)
    {
        Assert.Equal(0, Run(first).ExitCode);
        if (madeAFolder is not null)
        {
            Assert.Contains(madeAFolder, Names(Out));
            File.Delete(Path.Join(Out, madeAFolder));
            Directory.CreateDirectory(Path.Join(Out, madeAFolder));
        }

        string[] before = Contents();
        Outcome outcome = Run(second);

        Assert.Equal(1, outcome.ExitCode);
        Assert.Contains("cannot be written", outcome.Error);
        Assert.Equal(before, Contents());
    }

    [Fact]
    public void AWriteThatBreaksOffLeavesTheOldFileAndAnEmptyOneEmpty()
    {
        Directory.CreateDirectory(Out);
        foreach (string old in (string[])["old", ""])
        {
            File.WriteAllText(Path.Join(Out, "a"), old);
            string[] before = Contents();
            Assert.Throws<OutputException>(new FileSet().AddNamed(Path.Join(Out, "a"), stream =>
            {
                stream.Write("half"u8);
                throw new IOException("The disk is full.");
            }).Write);
            Assert.Equal(before, Contents());
        }
    }

    [Theory]
    [InlineData("experiment --members 2", "experiment.errors.csv", "experiment-2.errors.csv")]
    [InlineData("replay in/a.nc --format csv,netcdf", "a.csv", "a-2.csv")]
    [InlineData("decode in/a.pkt", "report.html", "report-2.html")]
    [InlineData("simulate", "sim_setting_0001.reference.csv", "sim_setting_0001-2.nc")]
    [InlineData("simulate --format csv", "sim_setting_0001.csv", "sim_setting_0001-2.csv")]
    [InlineData("demo", "simulated.nc", "simulated-2.pkt")]
    [InlineData("assimilate in/a.pkt -b climatology", "a.analysis.csv", "a-2.analysis.csv")]
    [InlineData("assimilate in/a.pkt -b climatology", "assimilation.html", "assimilation-2.html")]
    public void AUsersOwnFileIsKeptAndOurOwnAreReplaced(string command, string own, string instead)
    {
        File.WriteAllText(Path.Join(Directory.CreateDirectory(Out).FullName, own), "mine");

        Assert.Equal(0, Run($"{command} --out out").ExitCode);
        string[] names = Names(Out);
        Assert.Equal(0, Run($"{command} --out out").ExitCode);

        Assert.Equal("mine"u8, Written(own));
        Assert.Contains(instead, names);
        Assert.Equal(names, Names(Out));
    }

    [Fact]
    public void AProfileIsAcknowledgedOnlyOnceItsFilesAndTheirFolderAreOnTheDisk()
    {
        using CabledBoard board = new();
        board.TrackUnheard(Received);
        int Stored() => (int)Rig.Require(board.Target).Use(station => station.AskHousekeeping())[Housekeeping.StoreSlotsUsed];
        Outcome Traced(string what) => Tool.Run(
        [
            "strace", "-f", "--seccomp-bpf", "-y", "-o", Scratch["trace"], "-e", "trace=fsync", "-e", what, .. EdgeRo.Apart(),
            "command", "--target", board.Target, "resend", "all", "acknowledge", Out, "--save", Out,
        ]);

        Outcome failing = Traced("inject=fsync:error=EIO");
        Needs.That(!failing.Error.Contains("ptrace", StringComparison.OrdinalIgnoreCase), "Tracing is not allowed here.");
        Assert.Contains("cannot be synced", failing.Error);
        Assert.Equal(1, Stored());

        Traced("signal=none").Quietly();
        Assert.Equal(0, Stored());
        Assert.All([.. Directory.GetFiles(Out), Out, Scratch.Path], path =>
            Assert.Contains($"{path}>", File.ReadAllText(Scratch["trace"])));
    }

    // Memory taken stands for work done, since it does not depend on the machine's load.
    [Fact]
    public void FilingPacketsOfOneNameTakesWorkInProportionEvenOverAnEarlierPass()
    {
        var sounding = DownlinkDecoder.Decode(Packet)[0];
        long Work(int count) => Allocated(() =>
        {
            for (int pass = 1; pass <= 2; pass++)
            {
                ProfileArchive archive = new(new OutputFolder(Scratch[$"{count}"]), []);
                string?[] stems = [.. Enumerable.Range(0, pass * count).Reverse().Select(number =>
                    archive.Store(sounding with { Packet = [.. Packet[..^2], (byte)(number >> 8), (byte)number] }, ""))];
                Assert.Equal((pass * count, (pass - 1) * count), (stems.OfType<string>().Distinct().Count(), archive.Repeats));
            }
        });

        Work(1);
        Assert.InRange((double)Work(120) / Work(30), 3, 5);
    }

    [Fact]
    public void ListingInputsTakesWorkInProportionToTheLengthOfTheirPaths()
    {
        long Work(int depth)
        {
            string[] files = [.. Enumerable.Range(0, depth)
                .Select(level => Put($"{depth}/{string.Concat(Enumerable.Repeat("d/", level))}f", ""))];
            return Allocated(() =>
                Assert.True(new ProtectedFiles(ProtectedFiles.Under([Path.Join(In, $"{depth}")])).Contains(files[^1])))
                / files.Sum(file => file.Length);
        }

        Assert.InRange(Work(200), 0, 1.5 * Work(50));
    }

    private static long Allocated(Action work)
    {
        long before = GC.GetAllocatedBytesForCurrentThread();
        work();
        return GC.GetAllocatedBytesForCurrentThread() - before;
    }

    private Outcome Run(string command)
    {
        Put("a.pkt", Packet);
        Put("a.nc", Setting);
        return EdgeRo.Run([.. command.Split(' ').Select(word => word.Split('/')[0] is "in" or "out" ? Scratch[word] : word)]);
    }

    private string[] Contents() =>
        [.. Names(Out).Select(name => File.Exists(Path.Join(Out, name)) ? $"{name} {Convert.ToHexString(Written(name))}" : name)];
}
