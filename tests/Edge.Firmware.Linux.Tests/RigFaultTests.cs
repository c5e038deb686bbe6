using Edge.Hil.Boards;
using Edge.Hil.Checks;
using Edge.Hil.Faults;
using Edge.Replay.Stations;

namespace Edge.Firmware.Linux.Tests;

public class RigFaultTests
{
    [Fact]
    public void TheFirmwareOutlastsAndTellsEveryFaultOfItsStoreAndItsPort()
    {
        FaultSettings settings = new([.. Enum.GetValues<FaultKind>().Where(FaultKinds.SpoilsTheBoard)]);
        TargetCatalogue targets = new(new StationSettings(), Published.Firmware());
        FaultCampaign campaign = new(targets.Find(Published.NativeBoard), settings, FaultCampaign.SimulatedPool(2));

        Assert.Empty(Enumerable.Range(0, settings.Kinds.Count).Select(seed => campaign.Run(seed).Result)
            .Where(result => result.Verdict != Verdict.Passed).Select(result => $"{result.Name}: {result.Message}"));
    }
}
