using Edge.Ground.Forward;
using MathNet.Numerics.LinearAlgebra;
using MathNet.Numerics.LinearAlgebra.Double;

namespace Edge.Ground.Assimilation;

/// <summary>
/// The most probable temperature, humidity and surface pressure, given a background and one profile of observations
/// (Palmer, Barnett, Eyre and Healy 2000, section 3).
/// </summary>
public static class OneDVar
{
    internal const int MostIterations = 10;

    private const double ConvergedShare = 0.005;

    // A cost that is near zero cannot settle to a share of itself.
    private const double NegligibleCost = 1e-6;

    // Marquardt's γ is zero until a step fails.
    private const double FirstDamping = 1;
    private const double DampingFactor = 5;
    private const double MostDamping = 1e8;

    /// <summary>
    /// Minimises the cost by Levenberg and Marquardt's method, until it changes by less than 0.5 % or for 10 iterations.
    /// Observations that are missing, or that the operator cannot simulate from the background, are left out.
    /// </summary>
    /// <param name="background">Also the first guess.</param>
    /// <param name="backgroundErrors">Of its <see cref="AtmosphericColumn.State"/>.</param>
    /// <param name="observations">Bending or refractivity.</param>
    /// <returns>Check its <see cref="Analysis.Status"/> before use.</returns>
    /// <exception cref="UnusableInputException">
    /// The covariance does not fit the state, or the background reaches no observation.
    /// </exception>
    public static Analysis Retrieve(AtmosphericColumn background, Covariance backgroundErrors, Observations observations)
    {
        CostFunction cost = new(background, backgroundErrors, observations);
        Iterate best = cost.At(Saturation.Limit(background, background.State));

        // Drying a supersaturated layer can make a duct under it.
        best = double.IsFinite(best.Cost) ? best : cost.At(background);
        DenseMatrix jacobian = cost.WhitenedJacobian();
        List<double> costs = [best.Cost];
        double damping = 0;
        bool converged = false;
        while (!converged && costs.Count <= MostIterations && Descend(cost, best, jacobian, ref damping) is { } next)
        {
            converged = HasSettled(best.Cost, next.Cost);
            if (next.Cost < best.Cost)
            {
                (best, jacobian) = (next, cost.WhitenedJacobian());
            }

            costs.Add(best.Cost);
        }

        return new Analysis(cost, best, jacobian, costs, converged);
    }

    private static bool HasSettled(double before, double after) =>
        Math.Abs(before - after) <= ConvergedShare * before + NegligibleCost;

    /// <summary>Equation 10, damped until the cost falls or stands still. Null if no damping makes it.</summary>
    private static Iterate? Descend(CostFunction cost, Iterate from, DenseMatrix jacobian, ref double damping)
    {
        DenseMatrix information = Covariance.Gram(jacobian);
        Vector<double> descent = jacobian.TransposeThisAndMultiply(from.Misfit) - from.Pull;
        for (; damping <= MostDamping; damping = Math.Max(FirstDamping, damping * DampingFactor))
        {
            Vector<double> step = Saturation.Step(from.Column, (1 + damping) * cost.BackgroundPrecision + information, descent);
            if (Moved(from.Column, step) is { } column && cost.At(column) is var trial
                && (trial.Cost < from.Cost || HasSettled(from.Cost, trial.Cost)))
            {
                damping = damping > FirstDamping ? damping / DampingFactor : 0;
                return trial;
            }
        }

        return null;
    }

    private static AtmosphericColumn? Moved(AtmosphericColumn column, Vector<double> step)
    {
        try
        {
            return Saturation.Limit(column, column.State.Zip(step, (value, change) => value + change));
        }
        catch (UnusableInputException)
        {
            // The step has left what is physical, and a shorter one will not.
            return null;
        }
    }
}
