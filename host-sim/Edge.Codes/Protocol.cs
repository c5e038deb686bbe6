using System.Runtime.InteropServices;

namespace Edge.Codes;

/// <summary>Open a message, set keys in order, and get others. NaN is a missing value in both directions.</summary>
/// <param name="Sample">The name of one of ecCodes' samples, to make a new message; or empty.</param>
/// <param name="Message">The message to read, if there is no sample.</param>
/// <param name="Settings">Applied first.</param>
/// <param name="Keys">Each gives all of its values, or none if the message lacks it.</param>
internal sealed record CodesRequest(string Sample, byte[] Message, CodesSetting[] Settings, string[] Keys)
{
    public static CodesRequest Read(BinaryReader wire) => new(
        wire.ReadString(),
        wire.ReadArray<byte>(),
        wire.ReadEach(() => new CodesSetting(wire.ReadString(), wire.ReadBoolean(), wire.ReadArray<double>())),
        wire.ReadEach(wire.ReadString));

    /// <summary>The first byte only tells that a request follows.</summary>
    public void Write(BinaryWriter wire)
    {
        wire.Write(true);
        wire.Write(Sample);
        wire.WriteArray(Message);
        wire.WriteEach(Settings, setting =>
        {
            wire.Write(setting.Key);
            wire.Write(setting.Whole);
            wire.WriteArray(setting.Values);
        });
        wire.WriteEach(Keys, wire.Write);
    }
}

internal sealed record CodesSetting(string Key, bool Whole, double[] Values)
{
    public static CodesSetting Integers(string key, params IEnumerable<int> values) =>
        new(key, Whole: true, [.. values.Select(value => (double)value)]);

    public static CodesSetting Reals(string key, params IEnumerable<double> values) => new(key, Whole: false, [.. values]);
}

/// <param name="Failure">Empty if all went well.</param>
/// <param name="Values">For each key that was asked for.</param>
/// <param name="Message">The new message, if one was made.</param>
internal sealed record CodesReply(string Failure, double[][] Values, byte[] Message)
{
    public static CodesReply Read(BinaryReader wire) =>
        new(wire.ReadString(), wire.ReadEach(wire.ReadArray<double>), wire.ReadArray<byte>());

    public void Write(BinaryWriter wire)
    {
        wire.Write(Failure);
        wire.WriteEach(Values, wire.WriteArray);
        wire.WriteArray(Message);
    }
}

/// <summary>Arrays behind their lengths. Both ends are on one machine, so numbers go as they lie in memory.</summary>
internal static class PipeCoding
{
    public static void WriteArray<T>(this BinaryWriter wire, T[] values)
        where T : unmanaged
    {
        wire.Write(values.Length);
        wire.Write(MemoryMarshal.AsBytes(values.AsSpan()));
    }

    public static T[] ReadArray<T>(this BinaryReader wire)
        where T : unmanaged
    {
        T[] values = GC.AllocateUninitializedArray<T>(wire.ReadInt32());
        wire.BaseStream.ReadExactly(MemoryMarshal.AsBytes(values.AsSpan()));
        return values;
    }

    public static void WriteEach<T>(this BinaryWriter wire, T[] items, Action<T> write)
    {
        wire.Write(items.Length);
        Array.ForEach(items, write);
    }

    public static T[] ReadEach<T>(this BinaryReader wire, Func<T> read) =>
        [.. Enumerable.Range(0, wire.ReadInt32()).Select(_ => read())];
}
