using Edge.Link.Framing;

namespace Edge.Link.Control;

/// <summary>The numbers are those on the link.</summary>
internal enum Opcode
{
    /// <summary>The answer's value is the command's.</summary>
    Ping = 0,

    /// <summary>The key is a <see cref="Parameter"/>.</summary>
    GetParameter = 1,

    SetParameter = 2,

    /// <summary>
    /// The key is a profile's sequence count, or <see cref="CommandPacket.AllProfiles"/>. The answer says how many were sent.
    /// </summary>
    Resend = 3,

    /// <summary>
    /// The key is a profile's sequence count and the value its CRC, so that a count used twice deletes nothing unseen.
    /// </summary>
    Acknowledge = 4,

    /// <summary>The answer's value is the largest error of refractivity, in parts per million.</summary>
    SelfTest = 5,

    SendHousekeeping = 6,

    /// <summary>Retrieves every open occultation from what it has, as before the receiver is switched off.</summary>
    Finish = 7,

    /// <summary>Starts an empty store with the parameters in force. A board that can do so keeps the old one aside.</summary>
    RenewStore = 8,

    /// <summary>Opens the store if it is not open, and reads all of it. If nothing is wrong, earlier faults are forgiven.</summary>
    CheckStore = 9,
}

/// <summary>The numbers are those on the link.</summary>
internal enum CommandStatus
{
    Done = 0,
    UnknownCommand = 1,
    UnknownParameter = 2,
    OutOfRange = 3,
    NotFound = 4,
    NoStore = 5,
    StorageFault = 6,
    Busy = 7,
    TestFailed = 8,
    Malformed = 9,
}

/// <summary>A command, or its answer: the same fields, after which an answer has a status.</summary>
internal sealed class CommandPacket
{
    public const int AllProfiles = 0xFFFF;

    /// <summary>The sender's own, 16 bits. It comes back in the answer.</summary>
    public int Tag;

    public Opcode Opcode;

    /// <summary>What the command is about, 16 bits.</summary>
    public int Key;

    public int Value;
    public CommandStatus Status;

    public void WriteCommand(BitWriter body)
    {
        body.Write(Tag, 16);
        body.Write((int)Opcode, 8);
        body.Write(Key, 16);
        body.Write(Value, 32);
    }

    public bool ReadCommand(BitReader body)
    {
        Tag = body.Read(16);
        Opcode = (Opcode)body.Read(8);
        Key = body.Read(16);
        Value = body.Read(32);
        return !body.Overran;
    }

    public void WriteAnswer(BitWriter body)
    {
        WriteCommand(body);
        body.Write((int)Status, 8);
    }

    public bool ReadAnswer(BitReader body)
    {
        ReadCommand(body);
        Status = (CommandStatus)body.Read(8);
        return !body.Overran;
    }
}
