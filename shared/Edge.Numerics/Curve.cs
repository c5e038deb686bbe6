namespace Edge.Numerics;

/// <summary>A function of height known at uneven points, from the top down. Heights stay within ±1,000 km.</summary>
internal sealed class Curve(int capacity)
{
    public readonly float[] HeightsM = new float[capacity];
    public readonly float[] Values = new float[capacity];

    private int _count;
    private int _above;

    public int Count => _count;

    public double TopM => HeightsM[0];

    public double BottomM => HeightsM[_count - 1];

    public void Clear()
    {
        _count = 0;
        _above = 0;
    }

    /// <summary>A point that is not lower than the last is put just under it, so that the curve stays a function.</summary>
    public void AddBelow(double heightM, double value)
    {
        double highestM = _count == 0 ? heightM : HeightsM[_count - 1] - 0.25;
        HeightsM[_count] = (float)(heightM < highestM ? heightM : highestM);
        Values[_count] = (float)value;
        _count++;
    }

    /// <summary>Forgets the points under a height.</summary>
    public void CutBelow(double heightM)
    {
        while (_count > 0 && HeightsM[_count - 1] < heightM)
        {
            _count--;
        }

        _above = 0;
    }

    /// <summary>Interpolates, fastest for heights asked in order. It needs two points.</summary>
    public double At(double heightM)
    {
        float[] heights = HeightsM;
        float[] values = Values;
        int i = _above;
        while (i + 2 < _count && heights[i + 1] > heightM)
        {
            i++;
        }

        while (i > 0 && heights[i] < heightM)
        {
            i--;
        }

        _above = i;
        double upperM = heights[i];
        double lowerM = heights[i + 1];
        double spanM = upperM - lowerM;
        double upper = values[i];
        double lower = values[i + 1];
        double slope = (upper - lower) / spanM;
        double straight = lower + slope * (heightM - lowerM);
        if (i == 0 || i + 2 >= _count)
        {
            return straight;
        }

        // Straight lines would lie above an exponential. Where the points bunch, the curvature is noise.
        double spanAboveM = heights[i - 1] - upperM;
        double spanBelowM = lowerM - heights[i + 2];
        if (2 * spanAboveM < spanM || 2 * spanBelowM < spanM)
        {
            return straight;
        }

        double slopeChange = (values[i - 1] - upper) / spanAboveM - (lower - values[i + 2]) / spanBelowM;
        return straight + slopeChange / (spanAboveM + 2 * spanM + spanBelowM) * (heightM - lowerM) * (heightM - upperM);
    }
}
