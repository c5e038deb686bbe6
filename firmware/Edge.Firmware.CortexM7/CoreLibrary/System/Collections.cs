// The C# compiler wants these before it will turn a foreach over an array into a plain loop. Nothing implements them.
namespace System.Collections;

public interface IEnumerable
{
    IEnumerator GetEnumerator();
}

public interface IEnumerator
{
    object Current { get; }

    bool MoveNext();
}
