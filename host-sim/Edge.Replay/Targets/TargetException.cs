using Edge.Physics;

namespace Edge.Replay.Targets;

/// <summary>A target cannot be had, has fallen silent, or has died. The message is one line; the caller adds the target.</summary>
internal class TargetException(string cause, Exception? inner = null) : InputException(cause, inner);

/// <summary>A target that needs the user's own programs has not been told of them. That is no failure.</summary>
internal sealed class TargetNotConfiguredException(string cause) : TargetException(cause);
