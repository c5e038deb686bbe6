namespace Edge.Link.Framing;

/// <summary>The application process identifiers of the link: one for each kind of packet.</summary>
internal enum Apid
{
    OccultationStart = 0x100,
    OrbitState = 0x101,
    Samples = 0x102,
    OccultationEnd = 0x103,
    RawState = 0x104,
    Epoch = 0x105,
    Ephemeris = 0x106,

    Command = 0x180,

    Profile = 0x200,
    Event = 0x201,
    Housekeeping = 0x202,
    Answer = 0x203,
    CompactProfile = 0x204,
}
