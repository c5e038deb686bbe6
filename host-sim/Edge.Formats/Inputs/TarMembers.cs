using System.Formats.Tar;
using Edge.Formats.Recordings;
using Edge.Physics;

namespace Edge.Formats.Inputs;

/// <summary>Streams the files of a tar archive, holding only the one that it has just yielded.</summary>
internal static class TarMembers
{
    /// <param name="path">The archive's name.</param>
    /// <param name="named">Whether it was on the command line.</param>
    /// <param name="content">Its content, already unzipped.</param>
    /// <returns>The members. If the archive breaks off, the last item fails with that cause.</returns>
    public static IEnumerable<InputItem> Read(string path, bool named, Stream content)
    {
        using TarReader archive = new(content, leaveOpen: true);
        for (bool more = true; more;)
        {
            InputItem? item;
            try
            {
                item = Next(archive, path, content);
                more = item is not null;
            }
            catch (Exception fault) when (fault is IOException or InvalidDataException or FormatException or ArithmeticException
                or NotSupportedException or InvalidOperationException or ArgumentException or OutOfMemoryException)
            {
                item =
                    InputItem.OnDisk(path, named, () => throw new InputException("the archive is cut short or damaged", fault));
                more = false;
            }

            if (item is not null)
            {
                yield return item;
            }
        }
    }

    private static InputItem? Next(TarReader archive, string path, Stream content)
    {
        while (archive.GetNextEntry() is TarEntry entry)
        {
            if (entry.EntryType is TarEntryType.RegularFile or TarEntryType.V7RegularFile or TarEntryType.ContiguousFile)
            {
                return InputItem.Member(path, entry.Name, Hold(entry.DataStream ?? Stream.Null, entry.Length));
            }
        }

        // Only padding is left, and then gzip's checksum, which is worth reaching.
        byte[] padding = new byte[1 << 16];
        content.ReadAtLeast(padding, padding.Length, throwOnEndOfStream: false);
        return null;
    }

    // A gzipped member stays packed, for the worker to unpack.
    private static Func<Stream> Hold(Stream member, long length)
    {
        if (length <= InputLimits.MaxFileBytes)
        {
            byte[] stored = GC.AllocateUninitializedArray<byte>((int)length);
            member.ReadExactly(stored);
            return () => new MemoryStream(stored, writable: false);
        }

        byte[] head = new byte[RecordingReader.HeadBytes];
        member.ReadExactly(head);
        return () =>
        {
            if (!Unpacking.IsGzip(head))
            {
                RecordingReader.RefuseIfForeign(head, length);
            }

            throw InputLimits.TooLarge("the file");
        };
    }
}
