using System;
using System.Reflection;

namespace Edge.Hil.NanoHarness;

/// <summary>The harness's end of the <see cref="Protocol"/>.</summary>
internal static class Host
{
    public static string Open(string parcel) =>
        (string)Assembly.Load(parcel).GetType(Protocol.ParcelType).GetMethod(Protocol.ParcelMethod).Invoke(null, null);

    /// <summary>They stay in their parcels, as one array on nanoCLR holds at most 1.5 MiB.</summary>
    public static byte[][] ReceiverBytes(int parcels)
    {
        byte[][] received = new byte[parcels][];
        for (int parcel = 0; parcel < parcels; parcel++)
        {
            received[parcel] = Convert.FromBase64String(Open(Protocol.BytesParcel + parcel.ToString()));
        }

        return received;
    }

    public static void Say(string key, string value) => Console.WriteLine(Protocol.LinePrefix + key + " " + value);
}
