namespace Edge.Physics;

/// <summary>A fault in what the user gave us. The message is the cause, in one line; the caller adds the file.</summary>
internal class InputException(string cause, Exception? inner = null) : Exception(cause, inner);
