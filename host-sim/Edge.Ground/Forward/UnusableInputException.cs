namespace Edge.Ground.Forward;

/// <summary>An operator or the 1D-Var cannot work with what it was given. The message is the cause, in one line.</summary>
public sealed class UnusableInputException : ArgumentException
{
    internal UnusableInputException(string cause)
        : base(cause)
    {
    }
}
