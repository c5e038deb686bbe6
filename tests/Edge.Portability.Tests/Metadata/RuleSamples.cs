namespace Edge.Portability.Tests.Metadata;

/// <summary>Small classes that each break a rule in one way, and one that breaks none. They are read, never run.</summary>
internal static class RuleSamples
{
    internal enum Sign
    {
        Plus,
        Minus,
    }

    internal interface IShape;

    internal delegate void Callback();

    internal struct Pair;

    internal sealed class Obedient(int count)
    {
        private const string Digits = "0123";
        private readonly double[] _table = [1.5, 2.5, 3.5, 4.5];
        private readonly double[][] _rows = new double[count][];

        public double Read(Sign sign, in int index, ref double sum, double[]? copy)
        {
            Array.Copy(_table, 0, copy ?? _rows[0], 0, 2);
            sum += Digits[index];
            return sign switch { Sign.Plus => _table[index], _ => -_table[index] };
        }
    }

    internal sealed class GenericType<T>;

    internal static class GenericMethod
    {
        public static int Run<T>() => 0;
    }

    internal static class NullableValue
    {
        public static bool Run(int? value) => value is null;
    }

    internal sealed class Matrix
    {
        public readonly double[,] Cells = new double[2, 2];
    }

    internal static unsafe class Pointer
    {
        public static int Run(int* value) => *value;
    }

    internal static unsafe class Fixed
    {
        public static int Run(int[] values)
        {
            fixed (int* first = values)
            {
                return *first;
            }
        }
    }

    internal static unsafe class StackAllocation
    {
        public static int Run(int count)
        {
            int* values = stackalloc int[count];
            return values[0];
        }
    }

    internal static class LibraryStruct
    {
        public static int Run(TimeSpan[] spans) => spans.Length;
    }

    internal static class Box
    {
        public static object Run(int value) => value;
    }

    internal sealed class Implementer : IShape;

    internal static class DelegateCall
    {
        public static void Run(Action action) => action();
    }

    internal static class Throw
    {
        public static void Run(Exception exception) => throw exception;
    }

    internal static class Finally
    {
        public static void Run(int[] values)
        {
            try
            {
                values[0] = 1;
            }
            finally
            {
                values[1] = 1;
            }
        }
    }

    internal static class CheckedSum
    {
        public static int Run(int value) => checked(value + 1);
    }

    internal static class Counter
    {
        private static int _count;

        public static int Run() => _count++;
    }

    internal static class StaticTable
    {
        public static readonly double[] Values = [1, 2, 3];
    }

    internal static class NewArray
    {
        public static int[] Run(int count) => new int[count];
    }

    internal static class NewObject
    {
        public static object Run() => new();
    }

    internal static class MathCall
    {
        public static double Run(double value) => Math.Abs(value);
    }

    internal static class LongArgument
    {
        public static long Run(long value) => value * value;
    }

    internal static class LongProduct
    {
        public static int Run(int value) => (int)(((long)value * value) >> 32);
    }

    internal static class ConsoleCall
    {
        public static void Run() => Console.WriteLine();
    }

    internal static class Concatenation
    {
        public static string Run(string text) => text + text;
    }
}
