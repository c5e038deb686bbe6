using Edge.Retrieval;

namespace Edge.Navigation.Finding;

/// <summary>Why an occultation that the receiver tracked gave no profile.</summary>
internal enum Obstacle
{
    None,
    RateTooLow,
    NoEphemeris,
    NoReference,
    OrbitNotSettled,
}

/// <summary>Lends memory to the occultations that an <see cref="OccultationFinder"/> finds, and takes what becomes of them.</summary>
internal abstract class OccultationTaker
{
    /// <param name="header">Lacks only the numbers and the mode.</param>
    /// <returns>A started occultation; null if there is no room.</returns>
    public abstract Occultation? Open(OccultationHeader header);

    public abstract void Finish(Occultation occultation, Provenance provenance);

    /// <summary>Takes back one that cannot be trusted. <see cref="Miss"/> gives the reason.</summary>
    public abstract void Abandon(Occultation occultation);

    public abstract void Miss(int slot, Obstacle obstacle);
}
