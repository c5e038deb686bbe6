// Writes the sizes of one variant of the firmware as a linker script, so that a variant which cannot fit fails to link.
using Edge.Firmware.CortexM7.Sizer;
using Edge.Retrieval;

const int MostChannels = 16;
const int MostProfiles = 128;
const int UsualProfilesPerChannel = 8;
const int LeastBaud = 9600;
const int MostBaud = 921600;

if (args is not [string modeText, string channelsText, string profilesText, string baudText])
{
    return Refuse("Give MODE, CHANNELS, PROFILES and RECEIVER_BAUD. The last two may be empty.");
}

if (!int.TryParse(channelsText, out int channels) || channels is < 1 or > MostChannels)
{
    return Refuse($"CHANNELS must be from 1 to {MostChannels}, not '{channelsText}'.");
}

string[] modes = [.. Enum.GetNames<RetrievalMode>().Select(name => name.ToLowerInvariant())];
if (!modes.Contains(modeText))
{
    return Refuse($"MODE must be one of {string.Join(", ", modes)}, not '{modeText}'.");
}

int profiles = UsualProfilesPerChannel * channels;
if (profilesText != "" && (!int.TryParse(profilesText, out profiles) || profiles is < 0 or > MostProfiles))
{
    return Refuse($"PROFILES must be from 0 to {MostProfiles}, not '{profilesText}'.");
}

int baud = 0;
if (baudText != "" && (!int.TryParse(baudText, out baud) || baud is < LeastBaud or > MostBaud))
{
    return Refuse($"RECEIVER_BAUD must be from {LeastBaud} to {MostBaud}, not '{baudText}'.");
}

Variant variant = new(channels, Enum.Parse<RetrievalMode>(modeText, ignoreCase: true), profiles, baud);
Console.WriteLine($"""
    channels = {variant.Channels};
    largest_mode = {(int)variant.LargestMode};
    receiver_baud = {variant.ReceiverBaud};
    receiver_ring_bytes = {variant.ReceiverRingBytes};
    link_ring_bytes = {variant.LinkRingBytes};
    downlink_bytes = {variant.DownlinkBytes};
    store_bytes = {variant.StoreBytes};
    heap_bytes = {variant.MeasureHeapBytes()};
    heap_gap_bytes = {variant.MeasureGapBytes()};
    """);
return 0;

static int Refuse(string reason)
{
    Console.Error.WriteLine(reason);
    return 2;
}
