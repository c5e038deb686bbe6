using Edge.Physics;

namespace Edge.Formats;

/// <summary>The content is plainly not a recording, as against a damaged one.</summary>
/// <param name="cause">What the content is instead.</param>
/// <param name="recognised">False for empty or unknown content, which could be what is left of a recording.</param>
internal sealed class NotARecordingException(string cause, bool recognised) : InputException(cause)
{
    public bool Recognised { get; } = recognised;

    public static NotARecordingException Profile(string kind) =>
        new($"this is a profile ({kind}), not a recording", recognised: true);
}
