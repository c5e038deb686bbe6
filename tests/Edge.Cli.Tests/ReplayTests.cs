using System.Formats.Tar;
using System.IO.Compression;
using Edge.Cli.Batches;

namespace Edge.Cli.Tests;

public sealed class ReplayTests : CommandTest
{
    [Fact]
    public void TheFilesAreThoseOfTheContract()
    {
        Put("README.md", "Not a recording"u8.ToArray());
        Put("a.0001_nc", Setting);

        Outcome outcome = Replay(In, "--receiver-id", "7").Quietly();

        Assert.Equal([.. FilesOf("a.0001"), "report.html"], Names(Out));
        Assert.StartsWith("1 occultation: 1 good; 1 other file passed over", outcome.Output);
        Assert.Equal(7, (int?)Json("a.0001")["receiver_id"]);
    }

    [Theory]
    [InlineData("csv", "a.bending.csv a.csv a.json a.pkt report.html")]
    [InlineData("netcdf", "a.json a.pkt a.profile.nc report.html")]
    public void ThePacketAndJsonComeWithEveryFormat(string format, string files)
    {
        Replay("--format", format, Put("a.nc", Setting)).Quietly();

        Assert.Equal(files.Split(' '), Names(Out));
    }

    [Fact]
    public void APacketDoesNotDependOnTheBatchOrTheName()
    {
        Replay(Put("alone.nc", Setting)).Quietly();
        Put("day/first.nc", Rising);
        Put("day/second.nc", Setting);
        using (GZipStream archive = new(File.Create(Scratch["day.tar.gz"]), CompressionLevel.Fastest))
        {
            TarFile.CreateFromDirectory(Path.Join(In, "day"), archive, includeBaseDirectory: true);
        }

        Replay(Scratch["day.tar.gz"]).Quietly();

        Assert.Equal(Written("alone.pkt"), Written("second.pkt"));
        Assert.NotEqual(Written("alone.pkt"), Written("first.pkt"));
    }

    [Theory]
    [InlineData("1/x.nc", "2/x.nc", "x", "x-2")]
    [InlineData("1/x.nc", "2/X_nc", "x", "X-2")]
    [InlineData("1/x.nc", "2/x.bending.nc", "x", "x.bending-2")]
    [InlineData("1/x.nc", "1/x.reference.nc", "x", "x.reference-2")]
    public void StemsThatCollideGetTheirOwnFilesAndANotice(string first, string second, string firstStem, string secondStem)
    {
        Put(first, Setting);
        string renamed = Put(second, Rising);

        Outcome outcome = Replay(In);

        Assert.Equal(0, outcome.ExitCode);
        Assert.StartsWith($"edge-ro: {renamed}: note: written as {secondStem},", Assert.Single(outcome.ErrorLines));
        Assert.Equal((false, true), ((bool)Json(firstStem)["rising"]!, (bool)Json(secondStem)["rising"]!));
        Assert.Equal(11, Names(Out).Length);
    }

    [Fact]
    public void ASuffixDoesNotTakeAnotherRecordingsName()
    {
        Replay(Put("1/x.nc", Setting), Put("2/x.nc", Setting), Put("x-2.nc", Rising));

        Assert.Equal(["x", "x-2", "x-3"], WrittenStems());
        Assert.True((bool)Json("x-2")["rising"]!);
    }

    [Fact]
    public void WritingIntoTheInputFolderChangesNoInputAndCanBeRepeated()
    {
        string[] inputs =
        [
            Put("a.csv", Setting), Put("a.reference.csv", "altitude_m,refractivity\n0,300\n9000,100\n"u8.ToArray()),
            Put("b.nc", Rising), Put("b.json", "{\"mine\": 1}"u8.ToArray()), Put("report.html", "<p>Mine"u8.ToArray()),
        ];
        byte[][] before = [.. inputs.Select(File.ReadAllBytes)];
        Directory.CreateSymbolicLink(Out, In);

        Outcome first = Replay(In);
        string[] names = Names(In);
        Outcome second = Replay(In);

        Assert.Equal(before, inputs.Select(File.ReadAllBytes));
        Assert.Equal(["a-2", "b-2"], WrittenStems());
        Assert.Contains("report-2.html", names);
        Assert.Equal(names, Names(In));
        Assert.Equal((0, first.Error), (second.ExitCode, second.Error));
    }

    [Fact]
    public void ARecordingInTheOutputFolderIsKeptWhetherLinkedToOrNotGivenAtAll()
    {
        Directory.CreateDirectory(Out);
        File.Move(Put("a.csv", Setting), Path.Join(Out, "a.csv"));
        File.Move(Put("b.csv", Setting), Path.Join(Out, "b.csv"));
        File.CreateSymbolicLink(Path.Join(In, "a.nc"), Path.Join(Out, "a.csv"));
        Put("b.nc", Rising);

        Assert.Equal(0, Replay(In).ExitCode);

        Assert.Equal(["a-2", "b-2"], WrittenStems());
        Assert.All(["a.csv", "b.csv"], name => Assert.Equal(Encode(Setting, asCsv: true), Written(name)));
    }

    [Fact]
    public void ARejectionGetsItsReasonAndTakesAnEarlierProfileAway()
    {
        Replay(Put("a.nc", Setting)).Quietly();
        string path = Put("a.nc", Hopeless);

        Replay(path).FailedOn(path, "rejected: ");

        Assert.Equal(["a.json", "a.pkt", "report.html"], Names(Out));
        Assert.Equal("rejected", (string?)Json("a")["quality"]);
        Assert.Contains("second carrier", (string?)Json("a")["reason"]);
    }

    [Fact]
    public void AnEarlierFormatStaysOnlyWhileItIsOfTheSameProfile()
    {
        string path = Put("a.nc", Setting);
        Replay(path, "--format", "csv").Quietly();
        Replay(path, "--format", "netcdf").Quietly();
        Assert.Contains("a.csv", Names(Out));

        Replay(path, "--format", "netcdf", "--mode", "economy").Quietly();
        Assert.DoesNotContain("a.csv", Names(Out));
    }

    [Fact]
    public void BadFilesDoNotEndALongBatchAndAreNamedInOrder()
    {
        byte[] good = Encode(Setting);
        string[] paths = [.. Enumerable.Range(0, 60).Select(index => Put($"{index:00}.nc", index % 20 == 0 ? good[..999] : good))];

        Outcome outcome = Replay(In, "--format", "netcdf");

        Assert.Equal(1, outcome.ExitCode);
        Assert.Equal([paths[0], paths[20], paths[40]], outcome.ErrorLines.Select(line => line.Split(": ")[1]));
        Assert.Equal(57, WrittenStems().Length);
        Assert.Single(WrittenStems().Select(stem => Convert.ToHexString(Written($"{stem}.pkt"))).Distinct());
    }

    [Fact]
    public void AnEndlessBatchIsReadOnlyALittleAhead()
    {
        int taken = 0;

        int[] results = [.. Enumerable.InfiniteSequence(0, 1).Select(item => taken = item).InParallel(item => 2 * item).Take(500)];

        Assert.Equal(Enumerable.Sequence(0, 998, 2), results);
        Assert.InRange(taken, 499, 500 + 4 * Environment.ProcessorCount);
    }

    [Fact]
    public void ARunThatIsAskedToStopTakesOnNothingMore()
    {
        Outcome outcome =
            EdgeRo.Run(Stream.Null, ["replay", Put("a.nc", Setting), "--out", Out], new CancellationToken(canceled: true));

        Assert.Equal(130, outcome.ExitCode);
        Assert.Contains("stopped", Assert.Single(outcome.ErrorLines));
        Assert.Equal(["report.html"], Names(Out));
    }
}
