// A child holds a copy of every open file between its fork and its exec, which would blur other tests' locks and hang-ups.
[assembly: CollectionBehavior(DisableTestParallelization = true)]
