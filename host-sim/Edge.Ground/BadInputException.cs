using Edge.Physics;

namespace Edge.Ground;

/// <summary>A file is missing, damaged, past a limit, or lacks what was asked of it. The message names it and the cause.</summary>
public sealed class BadInputException : Exception
{
    private BadInputException(string name, InputException fault)
        : base($"{name}: {fault.Message}", fault)
    {
    }

    internal static T Naming<T>(string name, Func<T> work)
    {
        try
        {
            return work();
        }
        catch (InputException fault)
        {
            throw new BadInputException(name, fault);
        }
    }
}
