using System.Runtime.InteropServices;

namespace Edge.Codes;

/// <summary>One message within ecCodes.</summary>
internal sealed class CodesHandle(nint handle) : IDisposable
{
    private const int MaxValues = 1 << 25;

    public static CodesReply Answer(CodesRequest request)
    {
        nint opened = request.Sample.Length > 0
            ? Native.codes_handle_new_from_samples(0, request.Sample)
            : Native.codes_handle_new_from_message_copy(0, request.Message, (nuint)request.Message.Length);
        if (opened == 0)
        {
            return new CodesReply("its headers make no sense", [], []);
        }

        using CodesHandle message = new(opened);
        try
        {
            Array.ForEach(request.Settings, message.Set);
            return new CodesReply("", Array.ConvertAll(request.Keys, message.Get), request.Sample.Length > 0 ? message.Bytes() : []);
        }
        catch (InvalidDataException fault)
        {
            return new CodesReply(fault.Message, [], []);
        }
    }

    public void Dispose() => _ = Native.codes_handle_delete(handle);

    private static void Check(string key, int code)
    {
        if (code != 0)
        {
            throw new InvalidDataException($"{key}: {Marshal.PtrToStringUTF8(Native.codes_get_error_message(code))}");
        }
    }

    private void Set(CodesSetting setting)
    {
        string key = setting.Key;
        double[] values = Array.ConvertAll(setting.Values, value => double.IsFinite(value) ? value : Native.Missing);
        Check(key, (setting.Whole, values) switch
        {
            (true, [double only]) => Native.codes_set_long(handle, key, (nint)only),
            (true, _) =>
                Native.codes_set_long_array(handle, key, Array.ConvertAll(values, value => (nint)value), (nuint)values.Length),
            (false, [double only]) => Native.codes_set_double(handle, key, only),
            _ => Native.codes_set_double_array(handle, key, values, (nuint)values.Length),
        });
    }

    private double[] Get(string key)
    {
        int code = Native.codes_get_size(handle, key, out nuint count);
        if (code == Native.NotFound)
        {
            return [];
        }

        Check(key, code);
        double[] values = count <= MaxValues ? new double[count] : throw new InvalidDataException($"{key}: far too many values");
        Check(key, count == 0 ? 0 : Native.codes_get_double_array(handle, key, values, ref count));
        values.AsSpan().Replace(Native.Missing, double.NaN);
        return (int)count == values.Length ? values : values[..(int)count];
    }

    private unsafe byte[] Bytes()
    {
        Check("message", Native.codes_get_message(handle, out byte* start, out nuint length));
        return new ReadOnlySpan<byte>(start, (int)length).ToArray();
    }
}
