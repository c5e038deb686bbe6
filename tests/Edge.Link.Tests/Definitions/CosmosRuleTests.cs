namespace Edge.Link.Tests.Definitions;

/// <summary>What OpenC3 COSMOS requires of its definitions, by the classes of its source that are named.</summary>
public class CosmosRuleTests
{
    private static IEnumerable<CosmosDefinition> Packets => CosmosDefinition.Telemetry.Concat(CosmosDefinition.Commands);

    private static IEnumerable<CosmosItem> Items => Packets.SelectMany(packet => packet.Items);

    /// <summary>PacketParser, PacketItemParser and StateParser put names in capitals, and a later one replaces an earlier.</summary>
    [Fact]
    public void NamesDifferByMoreThanCase() => Assert.All<IEnumerable<string>>(
        [
            CosmosDefinition.Telemetry.Select(packet => packet.Name), CosmosDefinition.Commands.Select(packet => packet.Name),
            .. Packets.Select(packet => packet.Items.Select(item => item.Name)), .. Items.Select(item => item.States.Keys),
        ],
        names => Assert.Distinct(names, StringComparer.OrdinalIgnoreCase));

    /// <summary>ConfigParser.verify_parameter_naming, and Packet's RESERVED_ITEM_NAMES.</summary>
    [Fact]
    public void NamesAreAllowed() => Assert.All(
        Packets.Select(packet => packet.Name).Concat(Items.Select(item => item.Name)),
        name => Assert.Matches("^(?!(?i:PACKET_TIME|RECEIVED_|COSMOS_))[A-Za-z0-9]+(_[A-Za-z0-9]+)*$", name));

    /// <summary>StateParser.</summary>
    [Fact]
    public void NoItemHasBothStatesAndUnits() => Assert.DoesNotContain(Items, item => item.States.Count > 0 && item.Unit is not null);

    /// <summary>Packet.check_bit_offsets, and StructureItem. With no gap, no bit of a command is left to chance.</summary>
    [Fact]
    public void ItemsFollowEachOtherAndBlocksBeginOnAByte() => Assert.All(Packets, packet =>
        Assert.All(packet.Items.Zip(packet.Items.Skip(1)), pair =>
        {
            int next = pair.First.Bits < 0 ? pair.First.Bits : pair.First.Offset + pair.First.Bits;
            Assert.Equal(pair.Second.MayOverlap ? -pair.Second.Bits : next, pair.Second.Offset);
            Assert.True(pair.First.Type == "BLOCK" ? pair.First.Offset % 8 == 0 : pair.First is { Type: "INT" or "UINT", Bits: > 0 });
        }));

    /// <summary>Commands.build_cmd starts from the defaults, and checks a given value against its range.</summary>
    [Fact]
    public void EveryDefaultAndStateIsInRangeAndAFixedFieldHasOneValue() =>
        Assert.All(CosmosDefinition.Commands.SelectMany(command => command.Items), item =>
        {
            Assert.All(item.States.Values.Append(item.Default), value => Assert.InRange(value, item.Range.Least, item.Range.Most));
            Assert.Equal(item.Identity is not null, item.Range.Least == item.Range.Most);
        });

    /// <summary>Commands.identify, which names the commands in a log.</summary>
    [Fact]
    public void EachCommandIsKnownAgainFromItsBytes() => Assert.All(CosmosDefinition.Commands, command =>
    {
        byte[] frame = command.Build(("Parameter", 1), ("Profile", 2), ("ProfileCrc", 3));

        Assert.Same(command, CosmosDefinition.Identify(CosmosDefinition.Commands, XtceDocument.ToBits(frame[4..])));
    });

    [Fact]
    public void OnlyRenewingTheStoreAsksToBeConfirmed() =>
        Assert.Equal("RenewStore", Assert.Single(CosmosDefinition.Commands, command => command.IsHazardous).Name);
}
