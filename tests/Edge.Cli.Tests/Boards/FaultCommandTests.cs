using System.Numerics;
using System.Xml.Linq;
using Edge.Formats.Inputs;
using Edge.Formats.Recordings;
using Edge.Hil.Boards;
using Edge.Hil.Checks;
using Edge.Hil.Faults;
using Edge.Link.Control;
using Edge.Link.Framing;
using Edge.Physics.Profiles;
using Edge.Replay.Feeds;
using Edge.Replay.Stations;
using Edge.Replay.Targets;
using Edge.Retrieval;
using Edge.Simulation;

namespace Edge.Cli.Tests.Boards;

public sealed class FaultCommandTests
{
    [Fact]
    public void NineInTenReferenceOccultationsOutlastOneBadBitInAHundredThousand()
    {
        Outcome outcome = EdgeRo.Run(
            "hil", Repository.Reference("data/recorded"), Repository.Reference("data/simulated"),
            "--target", "host", "--faults", "flip", "--bit-error-rate", "1e-5", "--runs", "200").Quietly();

        string[] row = outcome.Output.Split('\n').Select(line => line.Split(' ', StringSplitOptions.RemoveEmptyEntries))
            .Single(cells => cells is ["flip", ..]);
        Assert.InRange(double.Parse(row[^2], null), 90, 100);
    }

    [Fact]
    public void ASeedAloneReplaysARun()
    {
        static string[] Cases(params string[] more) =>
        [
            .. Rig.Hil(["--target", "host", "--faults", "all", .. more]).Report.Descendants("testcase")
                .Select(each => $"{each.Attribute("name")} {each.Value}"),
        ];

        Assert.Equal(Cases("--seed", "40", "--runs", "3")[2..], Cases("--seed", "42", "--runs", "1"));
    }

    [Fact]
    public void WhatASerialBoardCannotDoIsSkippedAndItsOwnProfilesAreLeftAlone()
    {
        using CabledBoard board = new();
        board.TrackUnheard(ReceiverFeed.Bytes(Rig.Rising, new FeedOptions(Number: 1)));
        (Outcome outcome, XElement report) = Rig.Hil("--target", board.Target, "--faults", "repeat,reset,power-cut", "--runs", "1");

        outcome.Quietly();
        Assert.Equal((3, 0, 0, 2), report.Totals());
        Assert.Equal(1, Rig.Require(board.Target).Use(station => station.AskHousekeeping())[Housekeeping.StoreSlotsUsed]);
    }
}
