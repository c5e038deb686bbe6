using System.Runtime.CompilerServices;
using Edge.Numerics;
using Edge.Retrieval;

namespace Edge.Navigation;

/// <summary>The satellites and bands that the payload uses, by their names in RINEX 3.</summary>
internal static class Gnss
{
    public const int Gps = 'G';
    public const int Galileo = 'E';

    /// <summary>Each usable satellite has a slot, which indexes every table by satellite.</summary>
    public const int Slots = GpsSatellites + GalileoSatellites;
    public const int NoSlot = -1;

    private const int GpsSatellites = 32;
    private const int GalileoSatellites = 36;

    [MethodImpl(Scalar.Inline)]
    public static int SlotOf(int system, int number) =>
        system == Gps && number is >= 1 and <= GpsSatellites ? number - 1
        : system == Galileo && number is >= 1 and <= GalileoSatellites ? GpsSatellites + number - 1
        : NoSlot;

    public static int SystemOf(int slot) => slot < GpsSatellites ? Gps : Galileo;

    public static int NumberOf(int slot) => slot < GpsSatellites ? slot + 1 : slot - GpsSatellites + 1;

    /// <returns>Zero for a band that neither system has.</returns>
    [MethodImpl(Scalar.Inline)]
    public static double FrequencyHz(int band) => band switch
    {
        1 => Carriers.L1Hz,
        2 => Carriers.L2Hz,
        5 => Carriers.L5Hz,
        6 => Carriers.E6Hz,
        7 => Carriers.E5bHz,
        8 => Carriers.E5Hz,
        _ => 0,
    };
}
