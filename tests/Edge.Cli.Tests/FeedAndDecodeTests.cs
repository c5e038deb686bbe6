using System.Globalization;
using Edge.Formats.Recordings;

namespace Edge.Cli.Tests;

public sealed class FeedAndDecodeTests : CommandTest
{
    [Theory]
    [InlineData("geometric")]
    [InlineData("economy")]
    [InlineData("wave")]
    public void FeedPayloadAndDecodeGiveWhatReplayGives(string mode)
    {
        string[] options = ["--mode", mode, "--receiver-id", "12"];
        Replay([Put("a.nc", Setting), .. options]).Quietly();
        EdgeRo.Run(["feed", In, "--out", Scratch["new/receiver.bin"], .. options]).Quietly();

        Decode(Fly(File.ReadAllBytes(Scratch["new/receiver.bin"]))).Quietly();

        DateTimeOffset time = DateTimeOffset.Parse((string)Json("a")["time_utc"]!, CultureInfo.InvariantCulture);
        string stem = $"{time:yyyyMMdd}T{time:HHmmss}Z_{Setting.Transmitter}_rx12";
        Assert.Equal([.. FilesOf(stem), .. FilesOf("a"), "report.html"], Names(Out));
        Assert.All([".pkt", ".csv", ".bending.csv"], ending => Assert.Equal(Written("a" + ending), Written(stem + ending)));
    }

    [Fact]
    public void OccultationsAreNumberedFromZeroAndAllDecoded()
    {
        Decode(Packets(Setting, Rising, Setting)).Quietly();

        Assert.Equal([0, 1, 2], WrittenStems().Select(stem => (int)Json(stem)["occultation_number"]!).Order());
    }

    [Fact]
    public void FeedNeverWritesOverARecordingButReplacesItsOwnOutput()
    {
        string recording = Put("a.nc", Setting);
        File.CreateSymbolicLink(Scratch["link"], recording);

        EdgeRo.Run("feed", recording, "--out", Scratch["link"]).FailedOn(Scratch["link"], "not written over");
        EdgeRo.Run("feed", In, "--out", Path.Join(In, "bytes")).Quietly();
        EdgeRo.Run("feed", In, "--out", Path.Join(In, "bytes")).Quietly();

        Assert.Equal(Encode(Setting), File.ReadAllBytes(recording));
        Assert.Single(Fly(File.ReadAllBytes(Path.Join(In, "bytes"))));
    }

    [Fact]
    public void FeedWithNothingToSendWritesNoFile()
    {
        EdgeRo.Run("feed", In, "--out", Out).FailedOn(In, "no recording");

        Assert.False(Path.Exists(Out));
    }

    [Fact]
    public void AnotherPacketOfTheSameNameGetsASuffixAndARepeatIsOnlyCounted()
    {
        List<byte[]> packets = Packets(Setting, Setting);
        Decode([packets[0]]).Quietly();
        string stem = Assert.Single(WrittenStems());

        Outcome outcome = Decode([packets[1], packets[0], packets[1]]).Quietly();

        Assert.Equal([stem, $"{stem}-2"], WrittenStems());
        Assert.Equal(packets, [Written($"{stem}.pkt"), Written($"{stem}-2.pkt")]);
        Assert.Contains("2 repeated", outcome.Output);
    }

    [Fact]
    public void ADamagedDownlinkGivesEveryIntactProfile()
    {
        List<byte[]> packets = Packets(Setting, Rising, Setting, Rising);
        packets[1][200] ^= 0x10;

        Decode([packets[0], packets[1], "noise"u8.ToArray(), packets[2], packets[3][..100]])
            .FailedOn("standard input", $"skipped {packets[1].Length + 105:N0} bytes with 2 damaged frames; found 2 intact");

        Assert.Equal([packets[0], packets[2]], WrittenStems().Select(stem => Written($"{stem}.pkt")));
    }

    [Fact]
    public void ARejectionInTheDownlinkIsNamed()
    {
        Decode(Packets(Hopeless)).FailedOn("standard input", "rejected: ");

        Assert.Equal([".json", ".pkt", ".html"], Names(Out).Select(Path.GetExtension));
    }

    [Fact]
    public void WhatIsNoDownlinkIsCalledWhatItIs()
    {
        string recording = Put("a.nc", Setting);
        string fed = Put("fed.bin", EdgeRo.Run("feed", recording, "--out", "-").Bytes);
        (string Path, string Cause)[] cases =
        [
            (fed, "receiver bytes"), (recording, "no profile"), (Put("empty", []), "no profile"),
            (In, "folder"), (Scratch["absent"], "no such file"),
        ];

        Assert.All(cases, each => EdgeRo.Run("decode", each.Path, "--out", Out).FailedOn(each.Path, each.Cause));
    }

    [Fact]
    public void DecodeWritesAsBytesComeAndStopsOnASilentPipe()
    {
        using CancellationTokenSource stop = new();
        TaskCompletionSource testEnded = new();
        string[] writtenBeforeTheSilence = [];
        Pipe pipe = new(Packets(Setting)[0], whenSilent: () =>
        {
            writtenBeforeTheSilence = WrittenStems();
            stop.Cancel();
            testEnded.Task.Wait();
        });

        Outcome outcome = EdgeRo.Run(pipe, ["decode", "-", "--out", Out], stop.Token);
        testEnded.SetResult();

        Assert.Equal(130, outcome.ExitCode);
        Assert.Equal([.. FilesOf(Assert.Single(writtenBeforeTheSilence)), "report.html"], Names(Out));
    }

    private List<byte[]> Packets(params Recording[] recordings) =>
        Fly(EdgeRo.Run(["feed", .. recordings.Select((each, index) => Put($"{index}.nc", each)), "--out", "-"]).Bytes);

    private Outcome Decode(IEnumerable<byte[]> pieces) => EdgeRo.Run(
        new MemoryStream([.. pieces.SelectMany(piece => piece)]), ["decode", "-", "--out", Out],
            TestContext.Current.CancellationToken);

    private sealed class Pipe(byte[] content, Action whenSilent) : MemoryStream(content)
    {
        public override int Read(byte[] buffer, int offset, int count)
        {
            if (Position == Length)
            {
                whenSilent();
            }

            return base.Read(buffer, offset, count);
        }
    }
}
