using Edge.Numerics;

namespace Edge.Retrieval.Quality;

/// <summary>
/// The Abel integral takes the air to be alike all along a ray, and water vapour is not. So a share of the vapour's refractivity
/// counts as error. That is usually about 3 % of bending at a moist surface, as in Palmer et al. (2000, 3.2).
/// </summary>
internal static class HorizontalStructure
{
    /// <summary>
    /// Air in even layers leaves the amplitude of wave optics level, and other air makes it flicker. The share grows from the first
    /// to the second with the root of the flicker, until that is the third. It is never nothing, as a smooth slope leaves no trace.
    /// </summary>
    private const double LeastShare = 0.005;
    private const double MostShare = 0.07;
    private const double FullFlicker = 0.2;

    /// <summary>What the receiver's noise gives; and the strength that is taken without wave optics.</summary>
    private const double NoiseFlicker = 0.008;
    private const double UnseenStrength = 0.4;

    /// <summary>
    /// Air that is colder, or over this node, is dry. Under it, the true temperature is taken to rise at this rate.
    /// </summary>
    private const double DryK = 235;
    private const int DryNode = 12;
    private const double LapseKPerNode = 6.5 * 1.15;

    /// <summary>Bending feels short waves more than refractivity does.</summary>
    private const double BendingInShares = 2.5;

    /// <param name="budget">Begun with the profile.</param>
    /// <param name="profile">For its bending.</param>
    /// <param name="flicker">Of the transformed amplitude in the troposphere, as a share of it; missing without wave optics.</param>
    public static void AddTo(ErrorBudget budget, Profile profile, double flicker)
    {
        double strength = flicker == Scalar.Missing ? UnseenStrength : Scalar.Sqrt(Scalar.Ramp(flicker, NoiseFlicker, FullFlicker));
        double share = LeastShare + (MostShare - LeastShare) * strength;
        double trueK = 0;
        for (int node = DryNode; node >= budget.Start; node--)
        {
            // Dry temperature is under the true one by the vapour's share of refractivity.
            double dryK = budget.TemperatureK[node];
            trueK = trueK < DryK ? dryK : Scalar.Max(dryK, trueK + LapseKPerNode);
            double error = share * (1 - dryK / trueK);
            budget.AddShare(node, error);
            budget.AddBending(node, Scalar.Square(BendingInShares * error * profile.BendingNear(budget.Grid.HeightM(node))));
        }
    }
}
