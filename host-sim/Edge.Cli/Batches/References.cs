using Edge.Formats.Inputs;
using Edge.Physics;
using Edge.Physics.Profiles;

namespace Edge.Cli.Batches;

internal static class References
{
    /// <summary>The profile beside a recording. A damaged one is only a warning.</summary>
    public static (ObservedProfile? Profile, string[] Warnings) Read(InputItem item)
    {
        try
        {
            return (item.ReadReference(), []);
        }
        catch (InputException fault)
        {
            return (null, [$"{Path.GetFileName(item.ReferencePath)} is not used as a reference: {fault.Message}"]);
        }
    }
}
