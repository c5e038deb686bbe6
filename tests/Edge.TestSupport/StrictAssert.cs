namespace Edge.TestSupport;

/// <summary>What <c>Assert</c> means in every test project: xunit's, except that <c>All</c> fails on an empty collection.</summary>
internal abstract class StrictAssert : Assert
{
    public static new void All<T>(IEnumerable<T> collection, Action<T> action) => All(collection, (item, _) => action(item));

    public static new void All<T>(IEnumerable<T> collection, Action<T, int> action)
    {
        T[] items = [.. collection];
        NotEmpty(items);
        Assert.All(items, action);
    }
}
