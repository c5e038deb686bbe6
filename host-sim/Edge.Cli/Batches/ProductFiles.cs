using Edge.Cli.Shell;
using Edge.Formats.Inputs;
using Edge.Formats.Orbits;

namespace Edge.Cli.Batches;

/// <summary>Files of ephemerides, orbits or clocks, which an option names.</summary>
internal static class ProductFiles
{
    /// <summary>
    /// One that cannot be read is reported, and the rest are used. In a folder, files of other kinds are passed over.
    /// </summary>
    /// <returns>Whether any was read.</returns>
    public static bool Read(
        IEnumerable<string> paths, Func<ReadOnlySpan<byte>, bool> recognises, Func<Stream, Omissions> read, Invocation run)
    {
        bool any = false;
        foreach (InputItem file in InputDiscovery.Find(paths))
        {
            Attempt<string> attempt = new Attempt<InputItem>(0, file.Name, file).Then(item => Unpacking.Guarded(() =>
            {
                using PeekStream content = item.OpenContent();
                if (!item.Named && !recognises(content.Head.Span))
                {
                    return null;
                }

                string? warning = read(content).Warning;
                any = true;
                return warning;
            }));
            if (attempt.Failure is string cause)
            {
                run.Fail(file.Name, cause);
            }
            else if (attempt.Value is string warning)
            {
                run.Warn(file.Name, warning);
            }
        }

        return any;
    }
}
