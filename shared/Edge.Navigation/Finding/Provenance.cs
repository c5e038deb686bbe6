using Edge.Numerics;
using Edge.Retrieval.Quality;

namespace Edge.Navigation.Finding;

/// <summary>
/// Which orbits and clocks were taken off an occultation's phase. With precise ones, the ground can then work out the error
/// of every Doppler, and needs no samples to remove it. Times are whole seconds from <see cref="StartGpsS"/>.
/// </summary>
internal sealed class Provenance
{
    public const int MostTerms = 20;
    public const int MostNodes = 12;
    public const int FirstNodeSpacingS = 8;

    /// <summary>The first <see cref="TermCount"/> are in use.</summary>
    public readonly ReferenceTerm[] Terms = new ReferenceTerm[MostTerms];

    /// <summary>The antenna's path as the sum of the filter's velocities, Earth-fixed, at even steps from time zero.</summary>
    public readonly Vector[] NodesM = new Vector[MostNodes];

    /// <summary>From the centre of mass, as the filter had it: up, along the track, and along the orbit's normal.</summary>
    public readonly Vector AntennaOffsetM = new();
    public readonly RefinementAids Aids = new();

    /// <summary>A whole second, from 1980-01-06.</summary>
    public double StartGpsS;

    /// <summary>Of the occulted satellite's ephemeris.</summary>
    public int Issue;
    public int TermCount;
    public int NodeCount;
    public int NodeSpacingS;

    /// <summary>False if more references came and went than there is room to list.</summary>
    public bool IsWhole;

    public Provenance()
    {
        for (int i = 0; i < MostTerms; i++)
        {
            Terms[i] = new ReferenceTerm();
        }

        for (int i = 0; i < MostNodes; i++)
        {
            NodesM[i] = new Vector();
        }
    }

    public void Start(double startGpsS, int issue)
    {
        StartGpsS = startGpsS;
        Issue = issue;
        TermCount = NodeCount = 0;
        NodeSpacingS = FirstNodeSpacingS;
        IsWhole = true;
    }

    /// <summary>Notes that a reference serves through the second that begins at a time.</summary>
    public void NoteReference(int slot, int issue, int weight, int timeS)
    {
        // A term outlasts a short gap in the epochs.
        const int LongestBreakS = 2;
        for (int i = 0; i < TermCount; i++)
        {
            ReferenceTerm term = Terms[i];
            if (term.Slot == slot && term.Issue == issue && term.Weight == weight && timeS - term.UntilS <= LongestBreakS)
            {
                term.UntilS = timeS + 1;
                return;
            }
        }

        IsWhole &= TermCount < MostTerms;
        if (TermCount < MostTerms)
        {
            ReferenceTerm term = Terms[TermCount++];
            term.Slot = slot;
            term.Issue = issue;
            term.Weight = weight;
            term.FromS = timeS;
            term.UntilS = timeS + 1;
        }
    }

    /// <summary>Takes the antenna's place at every second in turn. When the nodes run out, every other one is dropped.</summary>
    public void NotePosition(int timeS, Vector antennaM)
    {
        if (timeS != NodeCount * NodeSpacingS)
        {
            return;
        }

        if (NodeCount == MostNodes)
        {
            NodeCount /= 2;
            NodeSpacingS *= 2;
            for (int i = 1; i < NodeCount; i++)
            {
                NodesM[i].Set(NodesM[2 * i]);
            }
        }

        NodesM[NodeCount++].Set(antennaM);
    }
}

/// <summary>One reference satellite's term of service in the weighted mean that stood for the receiver's clock.</summary>
internal sealed class ReferenceTerm
{
    public int Slot;
    public int Issue;
    public int Weight;
    public int FromS;
    public int UntilS;
}
