namespace Edge.Firmware.CortexM7.Core;

/// <summary>A word of memory whose every access is made whole, once and in order.</summary>
internal unsafe struct Register
{
    private volatile uint _value;

    public static uint Read(uint address) => ((Register*)address)->_value;

    public static void Write(uint address, uint value) => ((Register*)address)->_value = value;

    public static bool HasAny(uint address, uint bits) => (Read(address) & bits) != 0;

    public static void Set(uint address, uint bits) => Write(address, Read(address) | bits);

    public static void Replace(uint address, uint mask, uint bits) => Write(address, (Read(address) & ~mask) | bits);

    /// <summary>The watchdog bounds the wait.</summary>
    public static void WaitFor(uint address, uint mask, uint bits)
    {
        while ((Read(address) & mask) != bits)
        {
        }
    }
}
