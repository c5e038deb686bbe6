namespace Edge.Hil.NanoHarness;

/// <summary>
/// How host and harness talk; both compile this file. The POSIX nanoCLR has no files, ports or standard input, so text
/// goes in as parcels: assemblies with one method that returns a string. It comes out as lines of a key and a value.
/// </summary>
internal static class Protocol
{
    public const string ParcelType = "Parcel";
    public const string ParcelMethod = "Open";

    /// <summary>Holds the count of the parcels of bytes, a task's name and any number that it takes, with spaces between.</summary>
    public const string JobParcel = "Job";

    /// <summary>Followed by 0, 1, 2 and so on; each holds the next of the receiver's bytes, in base 64.</summary>
    public const string BytesParcel = "Bytes";

    public const string ReplayTask = "replay";
    public const string MeasureTask = "measure";

    /// <summary>A replay with a store. It takes the number of operations after which the flash fails.</summary>
    public const string StoreTask = "store";

    /// <summary>Sets the harness's lines apart from the interpreter's own.</summary>
    public const string LinePrefix = "edge-ro ";

    public const string Frame = "frame";
    public const string ReplayTicks = "replay-ticks";
    public const string PauseTicks = "pause-ticks";
    public const string MillionRoundsTicks = "million-rounds-ticks";
    public const string IdleSecondTicks = "idle-second-ticks";
    public const string FreeHeapBytes = "free-heap-bytes";
    public const string Done = "done";
}
