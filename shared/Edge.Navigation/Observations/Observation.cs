namespace Edge.Navigation.Observations;

/// <summary>One signal of one satellite, with the names and signs of RINEX 3. What is absent is <c>Scalar.Missing</c>.</summary>
internal sealed class Observation
{
    /// <summary>See <see cref="Gnss.SlotOf"/>.</summary>
    public int Slot;

    /// <summary>The signal 2W is band 2 with the attribute 'W'.</summary>
    public int Band;
    public int Attribute;

    public double PseudorangeM;

    /// <summary>It grows with the range.</summary>
    public double PhaseCycles;
    public double Cn0DbHz;

    /// <summary>How long the phase has been tracked. It may saturate; if it falls, the phase has slipped.</summary>
    public double LockTimeS;

    /// <summary>The source says that the phase has slipped since the epoch before.</summary>
    public bool LostLock;

    /// <summary>The phase may be half a cycle out, and may step when that is settled.</summary>
    public bool HalfCycleUnknown;
}
