using Edge.Link.Framing;

namespace Edge.Link.Tests;

public class TsharkTests
{
    /// <summary>The first of the link types that pcap leaves to its users.</summary>
    private const int UserLinkType = 147;

    [Fact]
    public void TsharksCcsdsDissectorReadsTheSameHeaders()
    {
        using ScratchFolder scratch = new();
        WritePcap(scratch["link.pcap"], EveryFrame.All);
        string[] fields = ["version", "type", "secheader", "apid", "seqflag", "seqnum", "length"];

        string output = Tool.Printed(
            [
                "tshark", "-n", "-r", scratch["link.pcap"],
                "-o", $"""uat:user_dlts:"User 0 (DLT={UserLinkType})","ccsds","4","","0","" """.Trim(),
                "-T", "fields", "-E", "separator=,", .. fields.SelectMany(field => new[] { "-e", "ccsds." + field }),
            ]);

        // Newer versions print a flag as a word, and any may add a warning after the packets.
        Assert.Equal(
            EveryFrame.All.Select(ProductsReading),
            output.Replace("False", "0", StringComparison.Ordinal).ReplaceLineEndings("\n").Split('\n').Take(EveryFrame.All.Count));
    }

    private static string ProductsReading(byte[] frame)
    {
        FrameReader reader = new(new Crc16());
        reader.Fill(frame, 0, frame.Length);
        Assert.True(reader.Next(atEnd: true));
        int length = reader.FrameLength - Frame.MarkerBytes - Frame.PrimaryHeaderBytes - 1;
        return $"0,{(reader.Apid == Apid.Command ? 1 : 0)},0,{(int)reader.Apid},{Frame.Unsegmented},{reader.SequenceCount},{length}";
    }

    private static void WritePcap(string path, IEnumerable<byte[]> frames)
    {
        using BinaryWriter file = new(File.Create(path));

        // Magic number, version 2.4, two unused words, the longest record and the link type.
        Array.ForEach<uint>([0xA1B2C3D4, 0x0004_0002, 0, 0, Frame.LongestBytes, UserLinkType], file.Write);
        foreach (byte[] frame in frames)
        {
            Array.ForEach([0, 0, frame.Length, frame.Length], file.Write);
            file.Write(frame);
        }
    }
}
