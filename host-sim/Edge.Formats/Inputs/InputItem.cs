using Edge.Formats.Profiles;
using Edge.Formats.Recordings;
using Edge.Formats.Text;
using Edge.Physics;
using Edge.Physics.Orbits;
using Edge.Physics.Profiles;

namespace Edge.Formats.Inputs;

/// <summary>
/// One file or archive member that may be a recording. Items are independent: any thread may read one, at any time.
/// </summary>
internal sealed class InputItem
{
    private readonly string _fileName;
    private readonly Func<Stream> _open;

    private InputItem(string name, string fileName, Func<Stream> open)
    {
        Name = OneLine.Of(name);
        Stem = FileStem.Of(fileName);
        (_fileName, _open) = (fileName, open);
    }

    /// <summary>For messages: the path, or <c>day.tar.gz:member</c>.</summary>
    public string Name { get; }

    /// <summary>A safe file name for the outputs. Two items can have the same one.</summary>
    public string Stem { get; }

    /// <summary>True for a file named on the command line, which is never passed over.</summary>
    public bool Named { get; private init; }

    /// <summary>Null for a member of an archive.</summary>
    public string? FilePath { get; private init; }

    /// <summary>The <c>STEM.reference.csv</c> beside the file, if there is one.</summary>
    public string? ReferencePath =>
        FilePath is not null && File.Exists(ReferenceBeside(FilePath)) ? ReferenceBeside(FilePath) : null;

    /// <param name="path">As the user would write it.</param>
    /// <param name="named">Whether it was on the command line.</param>
    /// <param name="open">Gives the stored bytes, or throws why there are none.</param>
    public static InputItem OnDisk(string path, bool named, Func<Stream> open) =>
        new(path, path, open) { Named = named, FilePath = path };

    public static InputItem Member(string archive, string member, Func<Stream> open) => new($"{archive}:{member}", member, open);

    /// <summary>A name in the same folder, for the sake of its reference. It has none if this is in an archive.</summary>
    public InputItem Sibling(string stem) =>
        new(stem, stem, _open) { FilePath = FilePath is null ? null : Path.Join(Path.GetDirectoryName(FilePath), stem) };

    /// <summary>Whether this is a receiver's log. What cannot be read is none, and <see cref="ReadRecording"/> says why.</summary>
    public bool IsLog()
    {
        try
        {
            using PeekStream content = OpenContent();
            return LogContent.Recognises(content.Head.Span);
        }
        catch (InputException)
        {
            return false;
        }
    }

    /// <summary>The recording, or null if the item is to be passed over: it was not named, and plainly is not one.</summary>
    /// <exception cref="InputException">It is damaged, unreadable, or named and not a recording.</exception>
    public Recording? ReadRecording(TransmitterTiming? awsAxes = null)
    {
        try
        {
            return RecordingReader.Read(ReadRecordingContent(), awsAxes);
        }
        catch (NotARecordingException other) when (!Named && (other.Recognised || !FileStem.LooksLikeRecording(_fileName)))
        {
            return null;
        }
    }

    /// <summary>The content, unzipped. What its first bytes show to be no recording is refused without reading on.</summary>
    public ReadOnlyMemory<byte> ReadRecordingContent() => Unpacking.Guarded(() =>
    {
        // Phase and orbits, being noisy doubles, pack to no less than about half.
        const int UsualPacking = 2;
        using Stream stored = _open();
        using PeekStream content = Unpacking.Open(stored, RecordingReader.HeadBytes, out bool gzipped);
        if (Unpacking.IsTar(content.Head.Span))
        {
            throw new InputException("this is an archive within an archive: unpack the outer one");
        }

        RecordingReader.RefuseIfForeign(content.Head, stored.Length);
        return Unpacking.ReadAll(content, gzipped ? UsualPacking * stored.Length : stored.Length);
    });

    /// <summary>The content, unzipped, whatever it is. Read it within <see cref="Unpacking.Guarded"/>.</summary>
    public PeekStream OpenContent() => Unpacking.Guarded(() =>
    {
        Stream stored = OpenStored();
        try
        {
            return Unpacking.Open(stored, TextTable.HeadBytes, out _);
        }
        catch
        {
            stored.Dispose();
            throw;
        }
    });

    /// <summary>Whether the content lies in a file as it is, so that a part of it can be read again.</summary>
    public bool IsPlainFile => FilePath is not null && Unpacking.Guarded(() =>
    {
        using Stream stored = _open();
        return stored is FileStream { CanSeek: true } && !Unpacking.IsGzip([(byte)stored.ReadByte(), (byte)stored.ReadByte()]);
    });

    /// <summary>All of the content, unzipped, whatever it is.</summary>
    public ReadOnlyMemory<byte> ReadContent()
    {
        using PeekStream content = OpenContent();
        return content.ReadAll();
    }

    /// <summary>The profile at <see cref="ReferencePath"/>, or null if there is none.</summary>
    public ObservedProfile? ReadReference()
    {
        ObservedProfile? profile = ReferencePath is string path ? ProfileCsv.Read(Unpacking.Guarded(() => ReadWhole(path))) : null;
        profile?.RequireLevels();
        return profile;
    }

    public static string ReferenceBeside(string path) =>
        Path.Join(Path.GetDirectoryName(path), FileStem.Unsafe(path) + ".reference.csv");

    // An archive does not hold on to a member that is past the limit, and says only that it is no recording.
    private Stream OpenStored()
    {
        try
        {
            return _open();
        }
        catch (NotARecordingException)
        {
            throw InputLimits.TooLarge("as a member of an archive, the file");
        }
    }

    private static ReadOnlyMemory<byte> ReadWhole(string path)
    {
        using Stream file = FolderWalk.OpenWithoutWaiting(path);
        return Unpacking.ReadAll(file, file.Length);
    }
}
