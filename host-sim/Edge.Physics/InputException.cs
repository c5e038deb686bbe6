namespace Edge.Physics;

/// <summary>A fault in what the user gave us. The message is the cause, in one line; the caller adds the file.</summary>
internal class InputException(string cause, Exception? inner = null) : Exception(cause, inner)
{
    public Remedy Remedy { get; init; }
}

/// <summary>What would help. The program that the user is talking to knows how to ask for it.</summary>
internal enum Remedy
{
    None,
    WidenHours,
    WidenHoursAndDistance,
    GivePlace,
    ChooseMessage,
    DecodeInstead,
    NameFirmware,
    NameOtherFirmware,
    GiveNavigation,
    Inspect,
}
