// Writes the sizes of one variant of the firmware as a linker script, so that a variant which cannot fit fails to link.
using Edge.Firmware.CortexM7.Sizer;
using Edge.Retrieval;

const int MostChannels = 16;
const int MostProfiles = 8192;
const int UsualProfilesPerChannel = 8;

if (args is not [string modeText, string channelsText, .. { Length: <= 1 } optional])
{
    return Refuse("Give MODE, CHANNELS and, if you wish, PROFILES.");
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
if (optional is [string profilesText] && (!int.TryParse(profilesText, out profiles) || profiles is < 0 or > MostProfiles))
{
    return Refuse($"PROFILES must be from 0 to {MostProfiles}, not '{profilesText}'.");
}

Variant variant = new(channels, Enum.Parse<RetrievalMode>(modeText, ignoreCase: true), profiles);
Console.WriteLine($"""
    channels = {variant.Channels};
    largest_mode = {(int)variant.LargestMode};
    ring_bytes = {variant.RingBytes};
    store_bytes = {variant.StoreBytes};
    heap_bytes = {variant.MeasureHeapBytes()};
    """);
return 0;

static int Refuse(string reason)
{
    Console.Error.WriteLine(reason);
    return 2;
}
