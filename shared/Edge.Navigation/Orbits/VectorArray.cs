using Edge.Numerics;

namespace Edge.Navigation.Orbits;

/// <summary>Fills an array with vectors. It is a class because flight code may allocate only in constructors.</summary>
internal sealed class VectorArray
{
    public readonly Vector[] Items;

    public VectorArray(int count)
    {
        Items = new Vector[count];
        for (int i = 0; i < count; i++)
        {
            Items[i] = new Vector();
        }
    }
}
