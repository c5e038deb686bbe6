using Edge.Cli.Outputs;
using Edge.Cli.Shell;
using Edge.Formats.Inputs;
using Edge.Formats.Recordings;
using Edge.Physics.Orbits;
using Edge.Reports.Pages;

namespace Edge.Cli.Batches;

/// <summary>The recordings of a command line. The files are listed once, before anything is written, so no output is read.</summary>
internal sealed class RecordingBatch
{
    private readonly IReadOnlyList<string> _paths;
    private readonly List<(int Path, InputFile File)> _files = [];
    private readonly int[] _passedOver;

    /// <param name="paths">Files, folders and archives.</param>
    /// <param name="isEarlierOutput">Tells a file in a folder that the run is free to replace.</param>
    public RecordingBatch(IReadOnlyList<string> paths, Func<string, bool> isEarlierOutput)
    {
        _paths = paths;
        _passedOver = new int[paths.Count];
        foreach ((int index, string path) in paths.Index())
        {
            foreach (InputFile file in InputDiscovery.Files(path))
            {
                if (!file.Named && isEarlierOutput(file.Path))
                {
                    _passedOver[index]++;
                }
                else
                {
                    _files.Add((index, file));
                }
            }
        }
    }

    /// <summary>Those of the transmitter in AWS files, if the user has given them.</summary>
    public TransmitterTiming? AwsAxes { get; init; }

    public int PassedOver => _passedOver.Sum();

    public IEnumerable<string> Files => _files.Select(each => each.File.Path);

    /// <summary>The files and their references.</summary>
    public ProtectedFiles Protect(params IEnumerable<string> others) =>
        new(Files.Concat(others).Concat(Files.Select(InputItem.ReferenceBeside).Where(File.Exists)));

    /// <summary>
    /// Reads each recording, or each receiver's log if there is work for one, and works on it, on all cores. The attempts come
    /// in the order of the inputs,
    /// followed by a failure for each folder or archive that held no recording.
    /// </summary>
    public IEnumerable<Attempt<T>> Read<T>(
        Func<InputItem, Recording, T> work, ProgressReport progress, CancellationToken stop, Func<InputItem, T>? workOnLog = null)
        where T : class
    {
        Attempt<T> Try(InputItem input) => new Attempt<InputItem>(0, input.Name, input)
            .Then(item => workOnLog is not null && item.IsLog() ? workOnLog(item)
                : item.ReadRecording(AwsAxes) is not { } recording ? null
                : work(item, recording with { Warnings = [.. recording.Warnings.Select(Cause.Advised)] }));

        var attempts = Enumerable.Range(0, _files.Count)
            .SelectMany(file => InputDiscovery.Items(_files[file].File), (file, item) => (File: file, Item: item))
            .Until(stop)
            .InParallel(each => (each.File, Attempt: Try(each.Item)));
        bool[] fruitful = new bool[_paths.Count];
        int order = 0;
        foreach ((int file, Attempt<T> attempt) in attempts)
        {
            if (attempt is { Value: null, Failure: null })
            {
                _passedOver[_files[file].Path]++;
                continue;
            }

            fruitful[_files[file].Path] = true;
            progress(order + 1, (double)file / _files.Count);
            yield return attempt with { Order = order++ };
        }

        foreach (int path in Enumerable.Range(0, _paths.Count).Where(path => !fruitful[path]).Until(stop))
        {
            string others = _passedOver[path] > 0 ? $", only {Words.Count(_passedOver[path], "other file")}" : "";
            yield return new(order++, _paths[path], null, $"there is no recording in it{others}");
        }
    }
}
