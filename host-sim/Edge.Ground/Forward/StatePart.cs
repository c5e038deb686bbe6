namespace Edge.Ground.Forward;

/// <summary>The elements of a column's state that make up one quantity, from the surface up.</summary>
/// <param name="Key">For columns and variables in files.</param>
/// <param name="Name">For people.</param>
/// <param name="Unit">Empty for a logarithm.</param>
/// <param name="Elements">Its place in a column's state.</param>
internal sealed record StatePart(string Key, string Name, string Unit, Func<AtmosphericColumn, Range> Elements)
{
    public static StatePart Temperature { get; } = new("temperature", "Temperature", "K", column => ..column.Levels);

    public static StatePart LogHumidity { get; } = new("log_humidity", "ln(specific humidity)", "", column => column.Levels..^1);

    public static StatePart SurfacePressure { get; } = new("surface_pressure", "Surface pressure", "hPa", _ => ^1..);

    /// <summary>Those that vary with height.</summary>
    public static StatePart[] Profiles { get; } = [Temperature, LogHumidity];

    /// <summary>Its part of a vector over the state.</summary>
    public T[] Of<T>(AtmosphericColumn column, IEnumerable<T> vector) => vector.ToArray()[Elements(column)];
}
