using Edge.Formats.Text;
using Edge.Physics;

namespace Edge.Formats.Orbits;

/// <summary>What a reader left out of a file that was otherwise of use.</summary>
/// <param name="DamagedLines">How many.</param>
/// <param name="FirstDamage">The line's number and the cause; null if there is none.</param>
internal readonly record struct Omissions(long DamagedLines, string? FirstDamage)
{
    public string? Warning => DamagedLines == 0 ? null : $"damaged lines were skipped ({DamagedLines}); the first is {FirstDamage}";

    /// <summary>Refuses a file that gave no record at all.</summary>
    public static Omissions Of(ColumnReader lines, int records, string recordName) => records > 0
        ? new(lines.DamagedLines, lines.FirstDamage)
        : throw new InputException(lines.FirstDamage ?? $"the file holds no {recordName}");
}
