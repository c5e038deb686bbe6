namespace Edge.Formats.Profiles;

/// <summary>The numbers of WMO's common code table C-5, for the names that CDAAC, AWS and ROM SAF give to receivers.</summary>
internal static class WmoSatellites
{
    private static readonly Dictionary<string, int> Numbers = new (string Names, int Number)[]
        {
            ("MTPA META metopa", 4), ("MTPB METB metopb", 3), ("MTPC METC metopc", 5), ("CHAM champ", 41), ("TSRX tsx", 42),
            ("TDMX tdx", 43), ("PAZ1 paz", 44), ("CNFS cnofs", 786), ("SACC", 820), ("KOM5 kompsat5", 825),
        }
        .Concat(Enumerable.Range(1, 6).Select(flight => (Names: $"C00{flight} cosmic1c{flight}", Number: 739 + flight)))
        .Concat(Enumerable.Range(1, 6).Select(flight => (Names: $"C2E{flight} cosmic2e{flight}", Number: 749 + flight)))
        .SelectMany(satellite => satellite.Names.Split(' '), (satellite, name) => (name, satellite.Number))
        .ToDictionary(StringComparer.OrdinalIgnoreCase);

    public static int? NumberOf(string? name) => Numbers.TryGetValue(name?.Trim() ?? "", out int number) ? number : null;
}
