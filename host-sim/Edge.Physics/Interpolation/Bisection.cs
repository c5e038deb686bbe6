namespace Edge.Physics.Interpolation;

/// <summary>Finds a place in what is sorted.</summary>
internal static class Bisection
{
    /// <summary>The index of the last value that is not above a point; −1 if there is none.</summary>
    public static int Floor(ReadOnlySpan<double> rising, double point) =>
        rising.BinarySearch(point) is var found && found >= 0 ? found : ~found - 1;

    /// <summary>The index of the first value that is not below a point; the length if there is none.</summary>
    public static int Ceiling(ReadOnlySpan<double> rising, double point) =>
        rising.BinarySearch(point) is var found && found >= 0 ? found : ~found;

    /// <summary>For a test that holds up to some item and not after it.</summary>
    public static int CountWhile<T>(IReadOnlyList<T> items, Func<T, bool> holds)
    {
        (int low, int high) = (0, items.Count);
        while (low < high)
        {
            int middle = (low + high) / 2;
            (low, high) = holds(items[middle]) ? (middle + 1, high) : (low, middle);
        }

        return low;
    }
}
