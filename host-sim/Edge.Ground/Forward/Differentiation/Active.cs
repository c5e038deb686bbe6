namespace Edge.Ground.Forward.Differentiation;

/// <summary>
/// A number whose arithmetic is written on a <see cref="Differentiation.Tape"/>, so that an operator is coded once and its
/// derivatives cannot drift from it. A constant has no tape, and costs no record.
/// </summary>
internal readonly record struct Active(double Value, Tape? Tape = null, int Node = 0)
{
    public static Active Missing => new(double.NaN);

    public static implicit operator Active(double constant) => new(constant);

    public static Active operator +(Active a, Active b) => Of(a.Value + b.Value, a, 1, b, 1);

    public static Active operator +(Active a, double b) => a with { Value = a.Value + b };

    public static Active operator +(double a, Active b) => b + a;

    public static Active operator -(Active a, Active b) => Of(a.Value - b.Value, a, 1, b, -1);

    public static Active operator -(Active a, double b) => a + -b;

    public static Active operator *(Active a, Active b) => Of(a.Value * b.Value, a, b.Value, b, a.Value);

    public static Active operator /(Active a, Active b) =>
        Of(a.Value / b.Value, a, 1 / b.Value, b, -a.Value / (b.Value * b.Value));

    public static Active[] Constants(IEnumerable<double> values) => [.. values.Select(value => new Active(value))];

    /// <summary>A function of one number, from its value and its derivative.</summary>
    public static Active Of(double value, Active a, double perA) => Of(value, a, perA, default, 0);

    /// <summary>A function of two numbers, from its value and its partial derivatives.</summary>
    public static Active Of(double value, Active a, double perA, Active b, double perB)
    {
        if ((a.Tape ?? b.Tape) is not { } tape)
        {
            return value;
        }

        tape.Depend(a, perA);
        tape.Depend(b, perB);
        return tape.Close(value);
    }

    public static Active Mix(double weightA, Active a, double weightB, Active b) =>
        Of(weightA * a.Value + weightB * b.Value, a, weightA, b, weightB);

    public static Active Lerp(Active from, Active to, double share) => Mix(1 - share, from, share, to);

    public static Active Exp(Active a)
    {
        double value = Math.Exp(a.Value);
        return Of(value, a, value);
    }

    public static Active Log(Active a) => Of(Math.Log(a.Value), a, 1 / a.Value);

    public static Active Sqrt(Active a)
    {
        double value = Math.Sqrt(a.Value);
        return Of(value, a, 0.5 / value);
    }
}
