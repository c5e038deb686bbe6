using Edge.Formats.Bufr;
using Edge.Formats.Inputs;
using Edge.Formats.NetCdf;
using Edge.Formats.Profiles;
using Edge.Formats.Text;
using Edge.Formats.Wmo;
using Edge.Physics;
using Edge.Physics.Profiles;
using Edge.Replay.Decoding;

namespace Edge.Ground.Profiles;

/// <summary>Tells what each file of a batch is, and divides it into profiles. The costly part is left to the items.</summary>
internal static class ProfileFiles
{
    private static ReadOnlySpan<byte> FrameMarker => [0x1A, 0xCF, 0xFC, 0x1D];

    /// <param name="file">Any file.</param>
    /// <param name="tables">The other tables of its stem.</param>
    public static IEnumerable<ProfileItem> Profiles(InputItem file, InputItem[] tables)
    {
        string stem = FileStem.Of(StemFamilies.StemOf(file.Name[(file.FilePath is null ? file.Name.LastIndexOf(':') + 1 : 0)..]));
        using IEnumerator<Func<ObservedProfile?>> readers = Readers(file, tables).GetEnumerator();
        for (int number = 1; Next(readers) is { } read; number++)
        {
            yield return number == 1 ? new(file.Name, stem, read) : new($"{file.Name}#{number}", $"{stem}_{number}", read);
        }
    }

    // An iterator that has thrown is at its end, so a fault is the last item of its file.
    private static Func<ObservedProfile?>? Next(IEnumerator<Func<ObservedProfile?>> readers)
    {
        try
        {
            return Unpacking.Guarded(readers.MoveNext) ? readers.Current : null;
        }
        catch (InputException fault)
        {
            return () => throw fault;
        }
    }

    private static ObservedProfile? Foreign(InputItem file, string cause) => file.Named ? throw new InputException(cause) : null;

    private static ObservedProfile? NetCdf(InputItem file)
    {
        ReadOnlyMemory<byte> content = file.ReadContent();
        return ProfileNetCdf.Read(content) ?? (file.Named ? throw new InputException(ProfileNetCdf.WhyNoProfile(content)) : null);
    }

    private static bool IsTable(ReadOnlyMemory<byte> head) => ProfileCsv.Recognises(head) || ProfileHeading.IsOurJson(head);

    private static IEnumerable<Func<ObservedProfile?>> Downlink(InputItem file, Stream content)
    {
        DownlinkDecoder decoder = new();
        int profiles = 0;
        foreach (Sounding sounding in ProfileTwins.Merge(decoder.Read(content)))
        {
            profiles++;
            yield return () => ObservedProfile.Of(sounding);
        }

        if (decoder.LostPackets > 0)
        {
            throw new InputException($"{decoder.LostPackets} of its packets are damaged, cut short or of a newer format");
        }

        if (profiles == 0)
        {
            yield return () => Foreign(file, "none of its packets is a profile");
        }
    }

    private static ObservedProfile Tables(ReadOnlyMemory<byte> chief, InputItem[] others)
    {
        List<(string? Name, ReadOnlyMemory<byte> Content)> parts =
            [(null, chief), .. others.Select(other => (other.Name, Blaming(other.Name, other.ReadContent)))];
        parts.RemoveAll(part => !IsTable(part.Content));
        ObservedProfile? profile = null;

        // What the JSON says comes before what a table suggests.
        foreach ((string? name, ReadOnlyMemory<byte> content) in parts.OrderBy(part => ProfileCsv.Recognises(part.Content)))
        {
            profile = Blaming(
                name, () => ProfileCsv.Recognises(content) ? ProfileCsv.Read(content, profile) : ProfileHeading.ReadJson(content));
        }

        return profile!;
    }

    private static T Blaming<T>(string? otherFile, Func<T> read)
    {
        try
        {
            return read();
        }
        catch (InputException fault) when (otherFile is not null)
        {
            throw new InputException($"{Path.GetFileName(otherFile)} beside it: {fault.Message}", fault);
        }
    }

    private static IEnumerable<Func<ObservedProfile?>> Readers(InputItem file, InputItem[] tables)
    {
        using PeekStream content = file.OpenContent();
        ReadOnlyMemory<byte> head = content.Head;
        IEnumerable<Func<ObservedProfile?>> readers =
            NetCdfFile.HasSignature(head.Span) ? [() => NetCdf(file)]
            : WmoMessage.EditionAtStart(head.Span, WmoMessage.Bufr) is not null ? Messages(file, content)
            : head.Span.IndexOf(FrameMarker) >= 0 ? Downlink(file, content)
            : [() => IsTable(head) ? Tables(file.ReadContent(), tables) : Foreign(file, WhyNoProfile(head))];
        foreach (Func<ObservedProfile?> read in readers)
        {
            yield return read;
        }
    }

    private static string WhyNoProfile(ReadOnlyMemory<byte> head) => head.IsEmpty
        ? "the file is empty"
        : TextTable.WhyTooWide(head)
            ?? "not a profile: neither packets, netCDF, BUFR, nor CSV with the columns altitude_m and refractivity";

    private static IEnumerable<Func<ObservedProfile?>> Messages(InputItem file, Stream content) =>
        WmoMessage.Split(content, WmoMessage.Bufr).Select(message => (Func<ObservedProfile?>)(() => BufrReader.IsPreamble(message)
            ? null
            : BufrReader.Read(message) ?? Foreign(file, "the BUFR message is no radio occultation (sequence 3-10-026)")));
}
