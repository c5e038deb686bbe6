namespace Edge.Retrieval;

/// <summary>How an occultation is retrieved. The numbers are those on the link.</summary>
public enum RetrievalMode
{
    /// <summary>Geometric optics.</summary>
    Geometric = 0,

    /// <summary>The same on half as many points, for an interpreter.</summary>
    Economy = 1,

    /// <summary>Geometric optics, with wave optics in the troposphere, where rays cross.</summary>
    Wave = 2,
}
