using Edge.Definitions.Model;
using Edge.Link.Control;
using Edge.Link.Framing;
using Edge.Retrieval;
using static Edge.Definitions.Model.FieldType;

namespace Edge.Definitions.Packets;

/// <summary>A command for each opcode and for each parameter. An opcode that is not named here takes any key and value.</summary>
internal static class Telecommands
{
    private const int BitsBeforeCrc = 128;

    private static readonly PacketField NoKey = U(16).Named("Key") with { Fixed = 0 };
    private static readonly PacketField NoValue = I(32).Named("Value") with { Fixed = 0 };

    private static readonly PacketField Profile =
        (U(16).As("Profile", null) with { Range = (0, Frame.SequenceMask) }).Named("Profile", "Its sequence count");

    public static PacketField[] Header =>
    [
        SpacePacket.Version with { Fixed = 0 }, SpacePacket.Type with { Fixed = 1 }, SpacePacket.SecondaryHeader with { Fixed = 0 },
        SpacePacket.Identifier with { Fixed = (int)Apid.Command }, SpacePacket.SequenceFlags with { Fixed = Frame.Unsegmented },
        U(14).Named("SequenceCount", "The payload ignores it") with { Default = 0 },
        SpacePacket.Length with { Fixed = SpacePacket.LengthFor(BitsBeforeCrc) }, SpacePacket.Format
            with { Fixed = Frame.FormatVersion },
        U(16).Named("Tag", "It comes back in the answer") with { Default = 0 },
    ];

    /// <summary>
    /// Of two with one opcode, that with a fixed key comes first, since COSMOS names a packet by the first that fits.
    /// </summary>
    public static Telecommand[] All => [.. Enum.GetValues<Opcode>().SelectMany(With)];

    private static IEnumerable<Telecommand> With(Opcode opcode)
    {
        Telecommand Command(string? description, PacketField? key = null, PacketField? value = null) =>
            new($"{opcode}", description, U(8).Named("Opcode") with { Fixed = (int)opcode }, key ?? NoKey, value ?? NoValue);
        PacketField anyValue = NoValue with { Fixed = null, Default = 0 };
        return opcode switch
        {
            Opcode.Ping => [Command("The answer has the same value", value: anyValue)],
            Opcode.GetParameter => [Command("The answer has the value in force", U(16).Of<Parameter>().Named("Parameter"))],
            Opcode.SetParameter => Enum.GetValues<Parameter>().Select(key =>
                Command(Describe(key), NoKey with { Fixed = (int)key }, ValueOf(key)) with { Name = $"Set{key}" }),
            Opcode.Resend =>
            [
                Command("Sends every stored profile again, oldest first", NoKey with { Fixed = CommandPacket.AllProfiles })
                    with { Name = "ResendAll" },
                Command("Sends a stored profile again", Profile),
            ],
            Opcode.Acknowledge =>
                [Command("Deletes a stored profile", Profile,
                    (I(32).As("ProfileCrc", null) with { Range = (0, 0xFFFF) }).Named("ProfileCrc"))],
            Opcode.SelfTest => [Command("The answer has the largest error of refractivity in a known case, in ppm")],
            Opcode.SendHousekeeping => [Command("Sends housekeeping now")],
            Opcode.Finish => [Command("Retrieves every open occultation from what it has")],
            Opcode.RenewStore => [Command("Starts an empty store") with { Hazard = "The profiles that wait can no longer be sent" }],
            Opcode.CheckStore => [Command("Reads all of the store, and tells of any damage")],
            _ => [Command(null, NoKey with { Fixed = null, Default = 0 }, anyValue)],
        };
    }

    private static PacketField ValueOf(Parameter key)
    {
        FieldType type = I(32).As($"{key}", UnitIn($"{key}")) with { Range = (ParameterLimits.Least(key), ParameterLimits.Most(key)) };
        IReadOnlyList<(string, long)>? labels = key switch
        {
            Parameter.Mode => [("Receivers", ParameterLimits.ReceiversMode), .. LabelsOf<RetrievalMode>()],
            Parameter.Product => [.. LabelsOf<Product>()],
            _ => null,
        };
        return (type with { Labels = labels }).Named("Value") with { Default = ParameterLimits.Default(key) };
    }

    private static string? Describe(Parameter key) => key switch
    {
        Parameter.Mode => "The mode of every occultation that starts from now",
        Parameter.TimeoutS => "Seconds of silence that end an occultation",
        Parameter.HousekeepingPeriodS => "0 sends housekeeping only on command",
        Parameter.DropOldest => "1 lets a full store drop its oldest profile",
        Parameter.SelfCalibration => "Whether a Doppler offset is removed",
        Parameter.LowestSecondCarrierM => "Impact height in metres below which the second carrier is not used",
        Parameter.AntennaUpMm => "The antenna from the centre of mass, upward",
        Parameter.AntennaAlongMm => "The antenna from the centre of mass, along the track",
        Parameter.AntennaAcrossMm => "The antenna from the centre of mass, along the orbit's normal",
        Parameter.ReceiverId => "The mission's number for the satellite, in profiles of occultations that the payload finds",
        Parameter.Product => "The packets of each occultation that ends from now",
        _ => null,
    };
}
