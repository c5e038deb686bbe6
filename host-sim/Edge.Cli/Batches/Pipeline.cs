namespace Edge.Cli.Batches;

internal static class Pipeline
{
    // Enough in hand that no core waits behind one slow item.
    private static readonly int MostInHand = 3 * Environment.ProcessorCount;

    /// <summary>
    /// Works on all cores and gives the results in the order of the items. Only a few items are taken ahead of the
    /// result that is wanted, so memory does not grow with their number.
    /// </summary>
    public static IEnumerable<TResult> InParallel<TItem, TResult>(this IEnumerable<TItem> items, Func<TItem, TResult> work)
    {
        Queue<Task<TResult>> inHand = new();
        try
        {
            foreach (TItem item in items)
            {
                inHand.Enqueue(Task.Run(() => work(item)));
                while (inHand.TryPeek(out Task<TResult>? oldest) && (oldest.IsCompleted || inHand.Count >= MostInHand))
                {
                    yield return inHand.Dequeue().GetAwaiter().GetResult();
                }
            }

            while (inHand.TryDequeue(out Task<TResult>? oldest))
            {
                yield return oldest.GetAwaiter().GetResult();
            }
        }
        finally
        {
            // If the caller leaves early, no write may be left half done.
            Task.WaitAny(Task.WhenAll(inHand));
        }
    }

    public static IEnumerable<T> Until<T>(this IEnumerable<T> items, CancellationToken stop) =>
        items.TakeWhile(_ => !stop.IsCancellationRequested);
}
