using Edge.Numerics;
using Edge.Retrieval;

namespace Edge.Navigation.Observations;

/// <summary>Picks two of a satellite's signals, the highest band and a lower one, and keeps to them while they last.</summary>
internal sealed class TrackedSatellite(int slot)
{
    /// <summary>A signal that has been absent, or without phase, for this long gives way to another.</summary>
    private const double AbsenceS = 5;

    public readonly int Slot = slot;
    public readonly TrackedCarrier First = new();
    public readonly TrackedCarrier Second = new();

    /// <summary>By <see cref="Sky.ElapsedS"/>: when any of its signals last came, and when this pass began.</summary>
    public double SeenS = -Scalar.Missing;
    public double RoseS;

    /// <summary>The ionosphere-free combination is the first carrier plus this times the first less the second.</summary>
    public double IonosphereFactor { get; private set; }

    /// <param name="signal">One of this satellite's.</param>
    /// <param name="nowS">The time of this epoch.</param>
    /// <param name="beforeS">That of the one before.</param>
    public void Offer(Observation signal, double nowS, double beforeS)
    {
        if (First.Is(signal) || Second.Is(signal))
        {
            (First.Is(signal) ? First : Second).Take(signal, nowS);
            return;
        }

        double frequencyHz = Gnss.FrequencyHz(signal.Band);
        if (frequencyHz > First.FrequencyHz || (frequencyHz == First.FrequencyHz && GivesWay(First, signal, nowS, beforeS)))
        {
            First.Choose(signal, nowS);
        }
        else if (OccultationHeader.IsPair(First.FrequencyHz, frequencyHz) && GivesWay(Second, signal, nowS, beforeS))
        {
            Second.Choose(signal, nowS);
        }

        IonosphereFactor = Scalar.Ratio(1, Scalar.Square(Scalar.Ratio(First.FrequencyHz, Second.FrequencyHz)) - 1);
    }

    private static bool GivesWay(TrackedCarrier held, Observation signal, double nowS, double beforeS)
    {
        bool absent = held.FrequencyHz == 0 || (held.SeenS < beforeS && held.SeenS < nowS - AbsenceS);
        bool stronger = held.ChosenS == nowS && signal.Cn0DbHz > held.Cn0DbHz && signal.Cn0DbHz != Scalar.Missing;
        bool codeOnly = held.ChosenS == nowS ? !held.HasPhase : held.PhaseSeenS < beforeS && held.PhaseSeenS < nowS - AbsenceS;
        return absent || (signal.PhaseCycles != Scalar.Missing && (stronger || codeOnly));
    }
}
