using Edge.Formats.Bufr;
using Edge.Physics.Profiles;

namespace Edge.Formats.Profiles;

/// <summary>Turns a centre's quality flags and confidences into a profile's quality.</summary>
internal static class CentreVerdict
{
    private static readonly (OccultationBits Bit, string Name)[] Complaints =
    [
        (OccultationBits.NonNominal, "non_nominal"),
        (OccultationBits.PhaseNonNominal, "phase_non_nominal"),
        (OccultationBits.BendingNonNominal, "bending_non_nominal"),
        (OccultationBits.RefractivityNonNominal, "refractivity_non_nominal"),
    ];

    /// <summary>A level with no confidence is left out, unless all are so: then the profile is kept, and marked.</summary>
    public static ObservedProfile Applied(ObservedProfile profile)
    {
        RefractivityLevel[] levels = [.. profile.Levels.Where(level => level.ConfidencePercent != 0)];
        BendingLevel[] rays = [.. profile.Bending.Where(ray => ray.ConfidencePercent != 0)];
        bool disowned = (levels.Length == 0 && profile.Levels.Count > 0) || (rays.Length == 0 && profile.Bending.Count > 0);
        var bits = (OccultationBits?)profile.Provenance.QualityBits;
        int? confidencePercent = disowned ? 0 : profile.Provenance.ConfidencePercent;
        List<string> flags = [.. Complaints.Where(each => bits?.HasFlag(each.Bit) == true).Select(each => each.Name)];

        // WRFDA draws the line here too.
        if (confidencePercent < 100)
        {
            flags.Add("low_confidence");
        }

        return profile with
        {
            Quality = flags.Count > 0 ? SoundingQuality.Degraded
                : bits is null && confidencePercent is null ? null : SoundingQuality.Good,
            Flags = flags,
            Provenance = profile.Provenance with { ConfidencePercent = confidencePercent },
            Levels = levels.Length > 0 ? levels : profile.Levels,
            Bending = rays.Length > 0 ? rays : profile.Bending,
        };
    }

    /// <summary>The ROPP layout's <c>pcd</c> has the flags of BUFR, but numbers them from the least significant bit.</summary>
    public static int? BitsOfRopp(double confidenceData) => confidenceData is >= 0 and <= short.MaxValue
        ? Enumerable.Range(0, 16).Sum(bit => ((int)confidenceData >> bit & 1) << (15 - bit))
        : null;
}
