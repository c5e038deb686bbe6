namespace Edge.Hil.Nano;

/// <summary>The two programs of nanoFramework's that the user supplies.</summary>
/// <param name="Interpreter">The executable of nf-interpreter's POSIX target.</param>
/// <param name="Converter">The executable of the metadata processor's console, which turns assemblies into .pe files.</param>
internal sealed record NanoClrSettings(string Interpreter, string Converter)
{
    public const string InterpreterVariable = "EDGE_RO_NANOCLR";
    public const string ConverterVariable = "EDGE_RO_NANO_CONVERTER";

    /// <summary>What to tell the user when <see cref="FromEnvironment"/> gives null.</summary>
    public const string WhyAbsent = $"{InterpreterVariable} and {ConverterVariable} are not both set";

    /// <summary>For one run of either program.</summary>
    public TimeSpan Timeout { get; init; } = TimeSpan.FromMinutes(5);

    public static NanoClrSettings? FromEnvironment() =>
        Environment.GetEnvironmentVariable(InterpreterVariable) is { Length: > 0 } interpreter
        && Environment.GetEnvironmentVariable(ConverterVariable) is { Length: > 0 } converter
            ? new NanoClrSettings(interpreter, converter)
            : null;
}
