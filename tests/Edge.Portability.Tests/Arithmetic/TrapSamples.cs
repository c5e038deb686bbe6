namespace Edge.Portability.Tests.Arithmetic;

/// <summary>Arithmetic that .NET lets pass whatever the arguments. <see cref="TrappedFlight"/> traps this class too.</summary>
internal static class TrapSamples
{
    public static double Divide(double a, double b) => a / b;

    public static double DivideSingles(double a, double b) => (float)a / (float)b;

    public static double DivideAfterBranch(double a, double b) => 1 / (a > 0 ? a : b);

    public static double DivideIntegers(double a, double b) => (int)a / (int)b;

    public static double Remainder(double a, double b) => a % b;

    public static double CompareRoot(double a, double b) => Math.Sqrt(a) > b ? 1 : 0;

    public static double StoreProduct(double a, double b)
    {
        double[] cell = [a];
        cell[0] *= b;
        return cell.Length;
    }

    public static double StoreSingle(double a, double b)
    {
        float[] cell = [(float)(a * b)];
        return cell.Length;
    }

    public static double ToInteger(double a, double b) => (int)(a * b);

    public static double ToByte(double a, double b) => (byte)(a * b);
}
