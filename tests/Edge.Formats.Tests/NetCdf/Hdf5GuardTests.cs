using System.Buffers.Binary;
using System.Text;
using System.Text.RegularExpressions;
using Edge.Formats.NetCdf;

namespace Edge.Formats.Tests.NetCdf;

/// <summary>Files that lead PureHDF, left to itself, to other files, to a stack overflow, or to gigabytes of memory.</summary>
public class Hdf5GuardTests
{
    [Theory]
    [InlineData("plain")]
    [InlineData("compact/plain")]
    [InlineData("dense/plain8")]
    public void ALinkThatIsNotAskedForDoesNoHarm(string name)
    {
        using NetCdfFile file = NetCdfFile.Open(Sample.Read("links.nc"));
        Assert.Equal([1, 2], file.Require(name).ReadNumbers());
        Assert.Null(file.Find(name + "/below"));
        Assert.Null(file.Find("absent/" + name));
    }

    [Theory]
    [InlineData("loop")]
    [InlineData("loop/plain")]
    [InlineData("detour")]
    [InlineData("compact/loop")]
    [InlineData("dense/loop")]
    [InlineData("compact/external")]
    [InlineData("dense/external")]
    public void ASoftOrExternalLinkIsNotFollowed(string name)
    {
        using NetCdfFile file = NetCdfFile.Open(Sample.Read("links.nc"));
        Sample.AssertRefused("is a soft or external link", () => file.Find(name));
    }

    [Fact]
    public void ValuesThatLieInAnotherFileAreNotRead()
    {
        using NetCdfFile file = NetCdfFile.Open(Sample.Read("links.nc"));
        Sample.AssertRefused("outside is stored in another file", file.Require("outside").ReadNumbers);
    }

    [Fact]
    public void ALongListOfStringsIsNotRead()
    {
        using NetCdfFile file = NetCdfFile.Open(Sample.Read("links.nc"));
        Sample.AssertRefused("more than 16 strings", file.Require("strings").ReadValue);
        Assert.Null(file.Require("plain").Attribute("strings"));
    }

    [Fact]
    public void TinyChunksCountAgainstTheLimitThoughTheirValuesFit()
    {
        using NetCdfFile file = NetCdfFile.Open(Sample.Read("links.nc"));
        Sample.AssertRefused("limit of 64 MiB", file.Require("crumbs").ReadNumbers);
    }

    [Theory]
    [InlineData("GCOL", 24, "note")] // The size of a global heap's first object.
    [InlineData("HEAP", 8, "plain")] // The size of a local heap.
    [InlineData("TREE\u0001", 24, "zipped")] // The size of a packed chunk.
    [InlineData("note\0", 12, "note")] // The size of an attribute's type, in a header without a checksum.
    public void ADamagedSizeIsRefusedBeforeMemoryIsTaken(string landmark, int offset, string name)
    {
        byte[] content = Sample.Read("links.nc");
        int at = content.AsSpan().IndexOf(Encoding.ASCII.GetBytes(landmark));
        Assert.True(at > 0);
        BinaryPrimitives.WriteInt32LittleEndian(content.AsSpan(at + offset), 0x3FFF_FFF0);

        long before = GC.GetAllocatedBytesForCurrentThread();
        Sample.AssertRefused("damaged", () =>
        {
            using NetCdfFile file = NetCdfFile.Open(content);
            return file.Scalar(name);
        });
        Assert.InRange(GC.GetAllocatedBytesForCurrentThread() - before, 0, 4 << 20);
    }

    [Theory]
    [InlineData("FRHP", 141, "dense/plain")]
    [InlineData("BTHD", 33, "dense/plain")]
    [InlineData("FAHD", 23, "fixed")]
    [InlineData("EAHD", 67, "extensible")]
    public void TheHeaderOfAHeapOrAnIndexIsVerified(string signature, int lastByte, string name)
    {
        byte[] content = Sample.Read("links.nc");
        double[] Read()
        {
            using NetCdfFile file = NetCdfFile.Open(content);
            return file.Require(name).ReadNumbers();
        }

        Assert.Equal([1, 2], Read());
        foreach (Match header in Regex.Matches(Encoding.Latin1.GetString(content), signature))
        {
            content[header.Index + lastByte] ^= 0x40;
        }

        Sample.AssertRefused("checksum", Read);
    }
}
