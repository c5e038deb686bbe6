using Edge.Formats.NetCdf;
using Edge.Physics;
using Edge.Physics.Earth;
using Edge.Physics.Orbits;

namespace Edge.Formats.Recordings.Layouts;

/// <summary>What the netCDF layouts have in common: series over time, vectors on either axis, and dates in parts.</summary>
/// <param name="file">The open file.</param>
/// <param name="markedFrom">The lowest of the values by which the layout marks a missing one.</param>
/// <param name="markedTo">The highest of them.</param>
internal sealed class LayoutVariables(NetCdfFile file, double markedFrom, double markedTo)
{
    /// <summary>Seconds from the start, whether the file counts from there or from the GPS epoch.</summary>
    public double[] Times(NetCdfVariable variable, double startGpsS)
    {
        RecordingValidator.RefuseTooManySamples(variable.Count);
        double[] timesS = Series(variable, (int)variable.Count);
        if (RecordingValidator.IsPlausibleGpsTime(startGpsS) && Array.Exists(timesS, RecordingValidator.IsPlausibleGpsTime))
        {
            foreach (ref double timeS in timesS.AsSpan())
            {
                timeS -= startGpsS;
            }
        }

        return timesS;
    }

    /// <summary>All NaN when the variable is absent or was never written.</summary>
    public double[] Series(NetCdfVariable? variable, int length, double factor = 1)
    {
        if (variable is null || variable.Count == 0)
        {
            return CarrierChoice.Missing(length);
        }

        if (variable.Count != length)
        {
            throw new InputException($"the variable {variable.Name} has {variable.Count:G15} values where {length} are expected");
        }

        double[] values = variable.ReadNumbers();
        foreach (ref double value in values.AsSpan())
        {
            value = IsMarked(value) ? double.NaN : value * factor;
        }

        return values;
    }

    /// <summary>A table of <paramref name="width"/> values a sample, with time as its first dimension or its last.</summary>
    public SampleTable Columns(NetCdfVariable? variable, int samples, int width, double factor = 1)
    {
        bool timeLast = variable is { Shape: [_, .., long last] } && last == samples && last != width;
        return new SampleTable(Series(variable, samples * width, factor), samples, timeLast ? 1 : width, timeLast ? samples : 1);
    }

    public StoredTrajectory Positions(NetCdfVariable variable, double[] timesS, OrbitFrame frame)
    {
        SampleTable xyz = Columns(variable, timesS.Length, 3, MetresPerUnit(variable, 1));
        return new StoredTrajectory(frame, timesS, i => new Vector3D(xyz[i, 0], xyz[i, 1], xyz[i, 2]));
    }

    public static double MetresPerUnit(NetCdfVariable variable, double usual) =>
        variable.Attribute("units")?.Text.ToLowerInvariant() switch
        {
            "m" or "meter" or "meters" or "metre" or "metres" => 1,
            "km" or "kilometer" or "kilometers" or "kilometre" or "kilometres" => 1e3,
            _ => usual,
        };

    /// <summary>An attribute or a variable's first value; null when it is absent or marked missing.</summary>
    public double? Number(string name) =>
        file.Scalar(name)?.Number is double value && double.IsFinite(value) && !IsMarked(value) ? value : null;

    /// <summary>
    /// The start from a count of GPS seconds under one of these names, or else from the date, which is in GPS time.
    /// </summary>
    public double StartGpsS(params string[] names)
    {
        string? name = Array.Find(names, candidate => Number(candidate) > 0);
        double? countedS = name is null ? null : Number(name);

        // In single precision the count is good to a minute or so.
        return name is null || file.Scalar(name)?.Type == NetCdfType.Float
            ? CalendarGpsS(GpsTime.FromGpsCalendar) ?? countedS ?? double.NaN
            : countedS!.Value;
    }

    /// <summary>From <c>year</c> to <c>second</c>. The seconds are added last, so that a 60th is right too.</summary>
    public double? CalendarGpsS(Func<DateTime, double> toGpsS) =>
        (Number("year"), Number("month"), Number("day"), Number("hour"), Number("minute"), Number("second"))
            is (double year and >= 1 and <= 9999, double month and >= 1 and <= 12, double day and >= 1,
                double hour and >= 0 and < 24, double minute and >= 0 and < 60, double second and >= 0 and < 61)
        && day <= DateTime.DaysInMonth((int)year, (int)month)
            ? toGpsS(new DateTime((int)year, (int)month, (int)day, (int)hour, (int)minute, 0)) + second
            : null;

    private bool IsMarked(double value) => value >= markedFrom && value <= markedTo;

    internal sealed class SampleTable(double[] values, int samples, int sampleStride, int columnStride)
    {
        public double this[int sample, int column] => values[sample * sampleStride + column * columnStride];

        public double[] Column(int column)
        {
            double[] series = GC.AllocateUninitializedArray<double>(samples);
            for (int i = 0; i < samples; i++)
            {
                series[i] = this[i, column];
            }

            return series;
        }
    }
}
