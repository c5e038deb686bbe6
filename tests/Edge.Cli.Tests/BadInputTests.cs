using System.Text;
using Edge.Physics.Orbits;

namespace Edge.Cli.Tests;

public sealed class BadInputTests : CommandTest
{
    private static readonly Dictionary<string, (Func<byte[]> Content, string Cause)> Faults = new()
    {
        ["empty"] = (() => [], "empty"),
        ["cut"] = (() => Encode(Setting)[..50_000], "cut"),
        ["foreign"] = (() => "%PDF-1.7 and so on"u8.ToArray(), "not a recording"),
        ["profile"] = (() => Sample("v1/sounding.profile.nc"), "profile"),
        ["impossible orbit"] = (() => Encode(Setting with { Orbit = [.. Setting.Orbit.Select(Sunk)] }), "receiver"),
        ["time backwards"] = (TimeBackwards, "backwards"),
        ["gigabytes"] = (() => Sample("gigabytes.nc"), "limit"),
    };

    public static TheoryData<string> FaultNames => [.. Faults.Keys];

    [Theory]
    [MemberData(nameof(FaultNames))]
    public void ABadFileGetsOneLineAndTheOthersAreDone(string fault)
    {
        string bad = Put("b.nc", Faults[fault].Content());
        string[] inputs = [Put("a.nc", Setting), bad, Put("c.nc", Rising)];

        Replay(inputs).FailedOn(bad, Faults[fault].Cause);
        Outcome fed = EdgeRo.Run(["feed", .. inputs, "--out", "-"]);

        Assert.Equal([.. FilesOf("a"), .. FilesOf("c"), "report.html"], Names(Out));
        Assert.Contains("b.nc", Encoding.UTF8.GetString(Written("report.html")));
        fed.FailedOn(bad, Faults[fault].Cause);
        Assert.Equal(2, Fly(fed.Bytes).Count);
    }

    [Fact]
    public void ARunThatOnlyFailsLeavesTheEarlierReport()
    {
        Replay(Put("a.nc", Setting));
        byte[] report = Written("report.html");

        Replay(Path.Join(Out, "a.pkt")).FailedOn(Path.Join(Out, "a.pkt"), "decode reads a downlink");

        Assert.Equal(report, Written("report.html"));
    }

    [Fact]
    public void AMissingFileIsAFailureAndNotWrongUsage() => Replay("@absent.nc").FailedOn("@absent.nc", "no such file");

    [Fact]
    public void AFolderWithoutARecordingFailsEvenBesideAGoodInput()
    {
        Put("notes/README.md", "Nothing here"u8.ToArray());

        Replay(Path.Join(In, "notes"), Put("a.nc", Setting)).FailedOn(Path.Join(In, "notes"),
            "no recording in it, only 1 other file");

        Assert.Equal(["a"], WrittenStems());
    }

    [Theory]
    [InlineData("high,low\n", "not a number")]
    [InlineData("0,310\n10,92\n20,20\n40,0.9\n", "altitude_m ends at 40: it must be in metres")]
    public void ADamagedReferenceIsOnlyAWarning(string rows, string cause)
    {
        Put("a.reference.csv", Encoding.UTF8.GetBytes("altitude_m,refractivity\n" + rows));

        Outcome outcome = Replay(Put("a.nc", Setting));

        Assert.Equal(0, outcome.ExitCode);
        Assert.Contains("warning: a.reference.csv is not used", Assert.Single(outcome.ErrorLines));
        Assert.Contains(cause, outcome.Error);
        Assert.Equal("good", (string?)Json("a")["quality"]);
    }

    [Fact]
    public void WhatTheReaderRepairedIsShown()
    {
        List<string> lines = [.. Encoding.UTF8.GetString(Encode(Setting, asCsv: true)).Split('\n')];
        lines.Insert(500, lines[500]);

        Outcome outcome = Replay(Put("a.csv", Encoding.UTF8.GetBytes(string.Join('\n', lines))));

        Assert.Equal(0, outcome.ExitCode);
        Assert.EndsWith($"a.csv: warning: {Assert.Single(Json("a")["warnings"]!.AsArray())}", Assert.Single(outcome.ErrorLines));
    }

    [Fact]
    public void NamesCannotBreakTheLineOrStyleTheScreen()
    {
        Outcome outcome = Replay("[red]a\e[2J\nb\u2028\u202E[/].nc");

        outcome.FailedOn("[red]a [2J b  [/].nc", "no such file");
    }

    [Fact]
    public void AnOutputFolderThatCannotBeMadeGetsOneLine()
    {
        string recording = Put("a.nc", Setting);

        EdgeRo.Run("replay", recording, "--out", recording).FailedOn(recording, "needs a folder");
        EdgeRo.Run("demo", "--out", $"{recording}/out").FailedOn($"{recording}/out", "cannot be written");
    }

    [Fact]
    public void AProfileThatCannotBeWrittenWholeLeavesNoPart()
    {
        Directory.CreateDirectory(Path.Join(Out, "a.json"));
        string blocked = Put("a.nc", Setting);

        Replay(blocked, Put("b.nc", Rising)).FailedOn(blocked, "a.json cannot be written");

        Assert.Equal(["a.json", .. FilesOf("b"), "report.html"], Names(Out));
    }

    [Fact]
    public void AnUnexpectedExceptionGetsOneLine()
    {
        MemoryStream closed = new();
        closed.Dispose();

        EdgeRo.Run(closed, ["decode", "-", "--out", Out], TestContext.Current.CancellationToken)
            .FailedOn("standard input", "internal error (ObjectDisposedException)");
    }

    private static byte[] Sample(string name) =>
        File.ReadAllBytes(Path.Join(Repository.Root, "tests/Edge.Formats.Tests/Samples", name));

    private static OrbitPoint Sunk(OrbitPoint point) => point with { ReceiverM = 0.5 * point.ReceiverM };

    private static byte[] TimeBackwards()
    {
        double[] timesS = [.. Setting.TimesS];
        Array.Reverse(timesS, 500, 100);
        return Encode(Setting with { TimesS = timesS });
    }
}
