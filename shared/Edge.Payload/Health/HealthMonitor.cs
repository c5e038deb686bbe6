using Edge.Link.Control;
using Edge.Link.Framing;
using Edge.Numerics;
using Edge.Payload.Control;
using Edge.Payload.Navigation;
using Edge.Retrieval;
using Edge.Retrieval.Bending;

namespace Edge.Payload.Health;

/// <summary>
/// Looks for upsets in what lasts from one occultation to the next, mends those it can, and runs the built-in test.
/// </summary>
internal sealed class HealthMonitor(Telemetry telemetry, Crc16 crc, Parameters parameters, KnownCase knownCase)
{
    private bool _testPassed = true;
    private bool _climatologyIntact = true;
    private bool _gravityIntact = true;

    /// <summary>Null unless the payload finds occultations. Then the tables of the receiver and of gravity are checked too.</summary>
    public Navigator? Navigator { get; set; }

    public bool IsHealthy => _testPassed && _climatologyIntact && _gravityIntact;

    /// <summary>Checks what is in writable memory. It is quick enough to do often.</summary>
    public void CheckTables()
    {
        // First, as the report of any upset needs it.
        if (!crc.IsIntact())
        {
            crc.Rebuild();
            ReportUpset(GuardedTable.Crc);
        }

        if (!parameters.IsIntact)
        {
            parameters.Load();
            ReportUpset(GuardedTable.Parameters);
        }

        if (Navigator is not null && Navigator.MendReceiverTable())
        {
            ReportUpset(GuardedTable.ReceiverCrc);
        }
    }

    /// <summary>Also checks the climatology and gravity, which are part of the program and cannot be mended.</summary>
    public void CheckAll()
    {
        CheckTables();
        bool wasIntact = _climatologyIntact;
        _climatologyIntact = BendingClimatology.IsIntact();
        if (wasIntact && !_climatologyIntact)
        {
            ReportUpset(GuardedTable.Climatology);
        }

        if (Navigator is not null && _gravityIntact && !Navigator.IsGravityIntact)
        {
            _gravityIntact = false;
            ReportUpset(GuardedTable.Gravity);
        }
    }

    /// <param name="idle">A channel's memory that nothing is using.</param>
    /// <param name="errorPpm">The largest error of refractivity.</param>
    public CommandStatus RunSelfTest(Occultation idle, out int errorPpm)
    {
        CheckAll();
        double error = knownCase.Retrieve(idle);
        errorPpm = Scalar.Round(1e6 * error);
        _testPassed = error < KnownCase.LargestError;
        if (!_testPassed)
        {
            telemetry.SendEvent(EventCode.SelfTestFailed, errorPpm, 0);
        }

        return IsHealthy ? CommandStatus.Done : CommandStatus.TestFailed;
    }

    private void ReportUpset(GuardedTable table) => telemetry.Report(Housekeeping.Upsets, EventCode.Upset, (int)table);
}
