using System.Buffers.Binary;
using Edge.Formats.NetCdf;
using static System.Double;

namespace Edge.Formats.Tests.NetCdf;

public class NetCdfFileTests
{
    public static TheoryData<string> Kinds => ["types.cdf1.nc", "types.cdf2.nc", "types.cdf5.nc", "types.nc4.nc"];

    [Theory]
    [MemberData(nameof(Kinds))]
    public void EveryKindOfFileGivesWhatNcgenWasTold(string sample)
    {
        using NetCdfFile file = NetCdfFile.Open(Sample.Read(sample));
        Assert.Equal([1.5, NaN, 3.5], file.Require("filled").ReadNumbers());
        Assert.Equal([101, NaN, NaN], file.Require("packed").ReadNumbers());
        Assert.Equal([1, 2, NaN, 4, NaN, 6], file.Require("table").ReadNumbers());
        Assert.Equal([3, 2], file.Require("table").Shape);
        Assert.Equal([-127, 0, 127], file.Require("small").ReadNumbers());
        Assert.Equal([NaN, NaN], file.Require("unwritten").ReadNumbers());
        Assert.Equal(
            (42, "G05", "hello"), (file.Scalar("scalar")!.Number, file.Scalar("name")!.Text, file.Attribute("text")!.Text));
        Assert.Equal(
            (1500, -3, 0.25), (file.Scalar("text_number")!.Number, file.Scalar("bytes")!.Number, file.Scalar("single")!.Number));
        Assert.Equal([1, 2], file.Attribute("shorts")!.Numbers);
        Assert.Null(file.Find("pair"));
        Assert.Null(file.Attribute("absent"));
    }

    [Theory]
    [InlineData("wide.cdf5.nc")]
    [InlineData("wide.nc4.nc")]
    public void UnsignedAndWideIntegersKeepTheirValues(string sample)
    {
        using NetCdfFile file = NetCdfFile.Open(Sample.Read(sample));
        Assert.Equal([1, 65534, NaN], file.Require("only").ReadNumbers());
        Assert.Equal(
            [1e19, -5e9, 4e9, 200], ((string[])["big", "signed", "unsigned", "octet"]).Select(name => file.Scalar(name)!.Number));
    }

    [Fact]
    public void NetCdf4StorageOptionsDoNotChangeTheValues()
    {
        using NetCdfFile file = NetCdfFile.Open(Sample.Read("hdf5.nc"));
        Assert.Equal([1, 2, NaN, 4], file.Require("swapped").ReadNumbers());
        Assert.Equal([1, 2, 3, 4, 5, 6, 7, 8], file.Require("zipped").ReadNumbers());
        Assert.Equal([9, 8, 7, 6], file.Require("pair").ReadNumbers());
        Assert.Equal(("E11", "variable length"), (file.Scalar("label")!.Text, file.Attribute("note")!.Text));
        Assert.Equal("", file.Attribute("empty")?.Text ?? "");
    }

    [Fact]
    public void AVariableThatClaimsGigabytesIsRefusedBeforeMemoryIsTaken()
    {
        using NetCdfFile file = NetCdfFile.Open(Sample.Read("hdf5.nc"));
        long before = GC.GetAllocatedBytesForCurrentThread();
        Sample.AssertRefused("limit of 64 MiB", file.Require("huge").ReadNumbers);
        Assert.InRange(GC.GetAllocatedBytesForCurrentThread() - before, 0, 1 << 20);
    }

    [Fact]
    public void AClassicHeaderThatClaimsGigabytesIsRefused()
    {
        byte[] content = Sample.Read("types.cdf1.nc");
        BinaryPrimitives.WriteInt32BigEndian(content.AsSpan(4), int.MaxValue);
        Sample.AssertRefused("its header claims", () => NetCdfFile.Open(content));
    }

    [Fact]
    public void AStreamedFileHasAsManyRecordsAsItsLengthHolds()
    {
        byte[] content = Sample.Read("types.cdf1.nc");
        BinaryPrimitives.WriteInt32BigEndian(content.AsSpan(4), -1);
        using NetCdfFile file = NetCdfFile.Open(content);
        Assert.Equal([1.5, NaN, 3.5], file.Require("filled").ReadNumbers());
    }

    [Theory]
    [MemberData(nameof(Kinds))]
    public void AFileCutAnywhereIsSaidToBeCut(string sample)
    {
        byte[] content = Sample.Read(sample);
        for (int length = 4; length < content.Length - 3; length += 1 + length / 100)
        {
            Sample.AssertRefused("cut short", () => NetCdfFile.Open(content.AsMemory(0, length)));
        }
    }

    [Theory]
    [MemberData(nameof(Kinds))]
    public void DamageGivesOnlyInputExceptions(string sample) => Sample.AssertSurvivesDamage(Sample.Read(sample), 400, content =>
    {
        using NetCdfFile file = NetCdfFile.Open(content);
        Array.ForEach(["filled", "packed", "table", "small", "name", "text"], name => file.Scalar(name));
    });

    [Fact]
    public void AnObjectHeaderThatContinuesIntoItselfIsRefusedWithoutOverflowingTheStack()
    {
        // A continuation message: type 0x10, 16 bytes of address and length, after flags and a creation order.
        byte[] content = Sample.Read("types.nc4.nc");
        int root = content.AsSpan().IndexOf("OHDR"u8);
        int message = root + content.AsSpan(root).IndexOf<byte>([0x10, 0x10, 0, 0, 0, 0]);
        int block = (int)BinaryPrimitives.ReadInt64LittleEndian(content.AsSpan(message + 6));
        Assert.Equal("OCHK"u8, content.AsSpan(block, 4));
        int rootLength = Enumerable.Range(8, 1000)
            .First(
                length => Hdf5Checksums.Lookup3(content.AsSpan(root, length)) == BitConverter.ToUInt32(content, root + length));
        BinaryPrimitives.WriteInt64LittleEndian(content.AsSpan(message + 14), 4 + 22 + 4);
        content.AsSpan(message, 22).CopyTo(content.AsSpan(block + 4));
        Sample.AssertRefused("checksum", () => NetCdfFile.Open(content).Find("filled"));

        foreach ((int start, int length) in new[] { (root, rootLength), (block, 4 + 22) })
        {
            BinaryPrimitives.WriteUInt32LittleEndian(
                content.AsSpan(start + length), Hdf5Checksums.Lookup3(content.AsSpan(start, length)));
        }

        Sample.AssertRefused("circle", () => NetCdfFile.Open(content).Find("filled"));
    }

    [Fact]
    public void WhatTheWriterWritesComesBack()
    {
        Random random = new(7);
        for (int trial = 0; trial < 100; trial++)
        {
            NetCdfType[] types = random.GetItems([NetCdfType.Byte, NetCdfType.Int, NetCdfType.Float, NetCdfType.Double], 4);
            double[][] values =
                [.. types.Select(_ => Enumerable.Range(0, random.Next(1, 9)).Select(_ => random.Next(256) - 128.0).ToArray())];
            NetCdfWriter writer = new();
            for (int i = 0; i < types.Length; i++)
            {
                writer.AddDimension($"d{i}", values[i].Length);
                writer.AddVariable($"v{i}", types[i], [$"d{i}"], values[i]).Add("note", new string('é', i));
            }

            using NetCdfFile file = NetCdfFile.Open(Sample.Written(writer.WriteTo));
            Assert.All(values, (expected, i) => Assert.Equal(expected, file.Require($"v{i}").ReadNumbers()));
            Assert.Equal("ééé", file.Require("v3").Attribute("note")!.Text);
        }
    }
}
