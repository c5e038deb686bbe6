using Edge.Physics;
using Edge.Physics.Profiles;

namespace Edge.Ground.Profiles;

/// <summary>One profile that is yet to be read. Items are independent: any thread may read one, at any time.</summary>
/// <param name="name">For messages: the file, and <c>#2</c> and so on for later profiles in it.</param>
/// <param name="stem">A safe file name for outputs. Two items can have the same one.</param>
/// <param name="read">Does the work.</param>
internal sealed class ProfileItem(string name, string stem, Func<ObservedProfile?> read)
{
    public string Name => name;

    public string Stem => stem;

    /// <summary>The profile, or null if the item is passed over: it was not named, and is no profile.</summary>
    /// <exception cref="InputException">It is damaged, unreadable, or named and no profile.</exception>
    public ObservedProfile? Read() => read();
}
