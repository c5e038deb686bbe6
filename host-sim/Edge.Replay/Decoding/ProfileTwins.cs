using System.Buffers.Binary;
using Edge.Link.Framing;
using Edge.Link.Profiles;
using Edge.Physics.Profiles;
using Edge.Retrieval.Quality;

namespace Edge.Replay.Decoding;

/// <summary>A full and a compact packet of one retrieval are twins. They are one profile, and the full one stands for it.</summary>
internal static class ProfileTwins
{
    /// <summary>What twins have alike: the opening of their bodies, bar the one flag that the coding sets.</summary>
    /// <param name="packet">The frame of a profile that can be decoded.</param>
    public static string KeyOf(byte[] packet)
    {
        byte[] opening = [.. packet[Frame.BodyOffset..^Frame.CrcBytes].Take(ProfileHeader.OpeningBytes)];
        Span<byte> flags = opening.AsSpan(ProfileHeader.FlagsOffset);
        BinaryPrimitives.WriteInt32BigEndian(flags, BinaryPrimitives.ReadInt32BigEndian(flags) & ~(int)ProfileFlags.CoarselyCoded);
        return Convert.ToBase64String(opening);
    }

    /// <summary>The full profiles as they come, each with a twin that came before it; then the compact ones with no twin.</summary>
    public static IEnumerable<Sounding> Merge(IEnumerable<Sounding> soundings)
    {
        // Only packets wait, as a sounding is a hundred times larger.
        List<byte[]> compact = [];
        Dictionary<string, byte[]> compactByKey = [];
        HashSet<string> fullKeys = [];
        foreach (Sounding sounding in soundings)
        {
            string key = KeyOf(sounding.Packet);
            if (sounding.IsCompact)
            {
                compact.Add(compactByKey[key] = sounding.Packet);
                continue;
            }

            fullKeys.Add(key);
            yield return sounding with { CompactTwin = compactByKey.GetValueOrDefault(key) };
        }

        foreach (Sounding alone in compact.Where(packet => !fullKeys.Contains(KeyOf(packet))).SelectMany(DownlinkDecoder.Decode))
        {
            yield return alone;
        }
    }
}
