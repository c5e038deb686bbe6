using System.Formats.Tar;
using System.IO.Compression;
using Edge.Formats.Inputs;
using Edge.Physics;

namespace Edge.Formats.Tests.Inputs;

public sealed class InputDiscoveryTests : IDisposable
{
    private static readonly byte[] Recording = Sample.Read("v1/recording.nc");
    private static readonly byte[] Junk = "just some words\n"u8.ToArray();

    private readonly ScratchFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Fact]
    public void AFolderIsWalkedInOrderAndOneBadFileDoesNotEndIt()
    {
        Put("b/deep/atmPhs.0001_nc.gz", Gzip(Recording));
        Put("a.nc", Recording[..^100]);
        Put("c.renamed", Recording);
        Put("d.csv", Sample.Read("v1/recording.csv"));
        Assert.Collection(
            Outcomes(_folder.Path),
            outcome => Assert.StartsWith("a: the netCDF file is cut short", outcome),
            outcome => Assert.Equal("atmPhs.0001: read", outcome),
            outcome => Assert.Equal("c.renamed: read", outcome),
            outcome => Assert.Equal("d: read", outcome));
    }

    [Fact]
    public void WhatIsPlainlyNoRecordingIsPassedOverUnlessItIsNamed()
    {
        string[] paths =
        [
            Put("README", Junk), Put("notes.txt.gz", Gzip(Junk)), Put("empty.log", []), Put("._a.nc", [0, 5, 0x16, 7, 0, 2]),
            Put("formats.md", File.ReadAllBytes(Path.Combine(Repository.Root, "docs", "formats.md"))),
            Put("other.nc", Sample.Read("types.nc4.nc")),
            .. Directory.GetFiles(Sample.PathOf("v1"), "sounding*")
                .Select(path => Put(Path.GetFileName(path), Sample.Read(path))),
        ];
        Assert.Equal(
            paths.Length, Outcomes(_folder.Path).Count(outcome => outcome.EndsWith("passed over", StringComparison.Ordinal)));
        Assert.All(InputDiscovery.Find(paths), item => Assert.Throws<NotARecordingException>(() => item.ReadRecording()));
    }

    [Fact]
    public void EmptyJunkAndCutFilesNamedLikeRecordingsAreErrors()
    {
        Put("a.nc", []);
        Put("b_nc", Junk);
        Put("c.gz", Gzip(Junk));
        Put("d.csv.gz", Gzip(Sample.Read("v1/recording.csv"))[..^4]);
        Put("e", Gzip(Recording)[..40]);
        Assert.Equal(
            ["a: the file is empty", "b: not a recording: ", "c: not a recording: ", "d: the gzip file is ", "e: the gzip file is "],
            Outcomes(_folder.Path).Select(outcome => outcome[..20]));
    }

    [Theory]
    [InlineData(false, TarEntryFormat.Ustar)]
    [InlineData(true, TarEntryFormat.Pax)]
    [InlineData(true, TarEntryFormat.Gnu)]
    public void AnArchiveIsToldByContentAndItsMembersOutliveTheEnumeration(bool gzipped, TarEntryFormat format)
    {
        byte[] tar =
            Tar(format, ("day/one_nc", Recording), ("README", Junk), ("../../two.nc.gz", Gzip(Recording)), ("none.nc", []));
        string path = Put("day.bin", gzipped ? Gzip(tar) : tar);
        InputItem[] items = [.. InputDiscovery.Find([path])];
        Assert.Equal(["one: read", "README: passed over", "two: read", "none: the file is empty"], items.Select(Outcome));
        Assert.Equal(($"{path}:day/one_nc", false, null), (items[0].Name, items[0].Named, items[0].FilePath));
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void ACutArchiveGivesItsWholeMembersAndThenOneFailure(bool gzipped)
    {
        byte[] noise = new byte[100_000];
        new Random(1).NextBytes(noise);
        byte[] tar = Tar(TarEntryFormat.Gnu, ("one.nc", Recording), ("two.nc", noise));
        string path = Put("day", (gzipped ? Gzip(tar) : tar)[..50_000]);
        Assert.Equal(["one: read", "day: the archive is cut short or damaged"], Outcomes(path));
    }

    [Fact]
    public void DamagedArchivesNeverThrowOutOfTheEnumeration()
    {
        byte[] tar = Tar(TarEntryFormat.Pax, ("a.txt", Junk), ("b.gz", Gzip(Recording)));
        Assert.All([tar, Gzip(tar)], archive => Sample.AssertSurvivesDamage(archive, 200, content =>
        {
            InputItem[] items = [];
            Assert.Null(Record.Exception(() => items = [.. InputDiscovery.Find([Put("day", content)])]));
            Array.ForEach(items, item => item.ReadRecording());
        }));
    }

    [Fact]
    public void AGzipBombIsRefusedAtTheLimit()
    {
        byte[] mebibyte = Gzip(new byte[1 << 20]);
        string path = Put("bomb.nc.gz", [.. Gzip(Recording), .. Enumerable.Repeat(mebibyte, 1000).SelectMany(member => member)]);
        Assert.Equal(["bomb: the file is past the limit of 64 MiB unpacked"], Outcomes(path));
    }

    [Fact]
    public void HugeFilesAreJudgedByTheirFirstBytes()
    {
        string[] paths = [Put("film.mkv", Junk), Put("model.nc", Sample.Read("types.cdf2.nc")), Put("own.nc", Recording)];
        foreach (string path in paths)
        {
            using FileStream file = File.OpenWrite(path);
            file.SetLength(100 << 20);
        }

        long before = GC.GetAllocatedBytesForCurrentThread();
        Assert.Equal(
            ["film.mkv: passed over", "model: passed over", "own: the file is past the limit of 64 MiB unpacked"],
            Outcomes(_folder.Path));
        Assert.InRange(GC.GetAllocatedBytesForCurrentThread() - before, 0, 4 << 20);
    }

    [Fact]
    public void MissingPathsBecomeFailedItems() =>
        Assert.Equal(["gone: no such file or folder", "recording: no such file or folder"], Outcomes(_folder["no/gone.nc"], ""));

    [Fact]
    public void LinkLoopsAndPipesDoNotHangAFolder()
    {
        Tool.Printed("mkfifo", _folder["pipe"]);
        Put("in/real.nc", Recording);
        Directory.CreateSymbolicLink(_folder["in/up"], "..");
        File.CreateSymbolicLink(_folder["self.nc"], "self.nc");
        File.CreateSymbolicLink(_folder["to-pipe"], "pipe");

        Assert.Equal(
            ["real: read", "pipe: passed over", "self: it cannot be read: its links run in a circle", "to-pipe: passed over"],
Outcomes(_folder.Path));
    }

    [Fact]
    public void AReferenceBesideARecordingIsFound()
    {
        string reference = Put("a:1.reference.csv", Sample.Read("v1/reference.csv"));
        InputItem[] items = [.. InputDiscovery.Find([Put("a:1_nc.gz", Gzip(Recording)), Put("b.nc", Recording)])];
        Assert.Equal([reference, null], items.Select(item => item.ReferencePath));
        Assert.Equal([0, 1000, 20_000], items[0].ReadReference()!.AltitudesM());
    }

    [Theory]
    [InlineData("a/atmPhs_C001.2009.007_2013.3520_nc.GZ", "atmPhs_C001.2009.007_2013.3520")]
    [InlineData("..\\..\\up.nc", "up")]
    [InlineData("/etc/..", "recording")]
    [InlineData(".nc", "recording")]
    [InlineData("C:a\nb?é.csv", "C_a_b_é")]
    public void AStemIsAlwaysASafeFileName(string path, string stem) => Assert.Equal(stem, FileStem.Of(path));

    private static string[] Outcomes(params string[] paths) => [.. InputDiscovery.Find(paths).Select(Outcome)];

    private static string Outcome(InputItem item)
    {
        try
        {
            return $"{item.Stem}: {(item.ReadRecording() is null ? "passed over" : "read")}";
        }
        catch (InputException fault)
        {
            return $"{item.Stem}: {fault.Message}";
        }
    }

    private static byte[] Gzip(byte[] content) => Sample.Written(stream =>
    {
        using GZipStream gzip = new(stream, CompressionLevel.Optimal, leaveOpen: true);
        gzip.Write(content);
    });

    private static byte[] Tar(TarEntryFormat format, params (string Name, byte[] Content)[] members) => Sample.Written(stream =>
    {
        using TarWriter tar = new(stream, leaveOpen: true);
        foreach ((string name, byte[] content) in members)
        {
            TarEntry entry = format switch
            {
                TarEntryFormat.Pax => new PaxTarEntry(TarEntryType.RegularFile, name),
                TarEntryFormat.Gnu => new GnuTarEntry(TarEntryType.RegularFile, name),
                _ => new UstarTarEntry(TarEntryType.RegularFile, name),
            };
            (entry.DataStream, entry.ModificationTime) = (new MemoryStream(content), DateTimeOffset.UnixEpoch);
            tar.WriteEntry(entry);
        }
    });

    private string Put(string name, byte[] content)
    {
        Directory.CreateDirectory(Path.GetDirectoryName(_folder[name])!);
        File.WriteAllBytes(_folder[name], content);
        return _folder[name];
    }
}
