using Edge.Formats.NetCdf;
using Edge.Formats.Recordings.Layouts;
using Edge.Formats.Text;
using Edge.Physics;
using Edge.Physics.Orbits;

namespace Edge.Formats.Recordings;

/// <summary>Reads a recording in any layout, which it tells by the content.</summary>
internal static class RecordingReader
{
    /// <summary>How much of a file's start <see cref="RefuseIfForeign"/> looks at.</summary>
    public const int HeadBytes = TextTable.HeadBytes;

    /// <param name="content">The whole file.</param>
    /// <param name="awsAxes">Those of the transmitter in an AWS file; null to go by what the file records.</param>
    /// <exception cref="NotARecordingException">The content is something else.</exception>
    /// <exception cref="InputException">The recording is damaged or past a limit.</exception>
    public static Recording Read(ReadOnlyMemory<byte> content, TransmitterTiming? awsAxes = null)
    {
        RefuseIfForeign(content[..Math.Min(content.Length, HeadBytes)], content.Length);
        return RecordingValidator.Validate(
            NetCdfFile.HasSignature(content.Span) ? ReadNetCdf(content, awsAxes) : RecordingCsv.Read(content));
    }

    /// <summary>Throws if the start of a file shows that the rest is not worth reading.</summary>
    /// <param name="head">The first <see cref="HeadBytes"/>, or all there is.</param>
    /// <param name="length">Of the whole file, or as much as is known of it.</param>
    public static void RefuseIfForeign(ReadOnlyMemory<byte> head, long length)
    {
        bool netCdf = NetCdfFile.HasSignature(head.Span);
        if (!netCdf && !RecordingCsv.Recognises(head))
        {
            throw ForeignContent.Describe(head);
        }

        if (length > InputLimits.MaxFileBytes)
        {
            throw netCdf && !NamesExcessPhase(head.Span) ? ForeignContent.OtherNetCdf() : InputLimits.TooLarge("the file");
        }
    }

    private static bool NamesExcessPhase(ReadOnlySpan<byte> head) =>
        head.IndexOf("exL1"u8) >= 0 || head.IndexOf("phase_L1"u8) >= 0
        || head.IndexOf("excessPhase"u8) >= 0 || head.IndexOf("excess_phase"u8) >= 0;

    private static StoredRecording ReadNetCdf(ReadOnlyMemory<byte> content, TransmitterTiming? awsAxes)
    {
        using NetCdfFile file = NetCdfFile.Open(content);
        return CdaacLayout.Recognises(file) ? CdaacLayout.Read(file)
            : AwsLayout.Recognises(file) ? AwsLayout.Read(file, awsAxes)
            : RoppLayout.Recognises(file) ? RoppLayout.Read(file)
            : throw ForeignContent.Describe(file);
    }
}
