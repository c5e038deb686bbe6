using Edge.Navigation;
using Edge.Numerics;

namespace Edge.Receivers.Decoding;

/// <summary>Completes a broadcast time from the receiver's own. Today's date would be wrong for an old log.</summary>
internal static class FullWeek
{
    public const int GpsEra = 1024;
    public const int GalileoEra = 4096;
    public const int LengthMs = 604800000;

    /// <summary>The week nearest to the receiver's that a counter, which wraps after an era, could mean.</summary>
    public static int Of(int broadcastWeek, int era, int receiverWeek) =>
        receiverWeek + ((broadcastWeek - receiverWeek + era / 2) & (era - 1)) - era / 2;

    /// <summary>The week that puts a second of the week nearest to a known moment.</summary>
    public static int Nearest(double secondS, int knownWeek, double knownSecondS) =>
        knownWeek + Scalar.Clamp(Scalar.Round((knownSecondS - secondS) / GpsWeek.LengthS), -1, 1);
}
