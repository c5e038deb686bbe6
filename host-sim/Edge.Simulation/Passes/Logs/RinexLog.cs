using System.Globalization;
using System.Text;
using Edge.Physics;
using Edge.Simulation.Passes.Orbits;
using static Edge.Simulation.Passes.Logs.CardWriter;

namespace Edge.Simulation.Passes.Logs;

/// <summary>A pass as RINEX 3.04 observation and navigation files.</summary>
internal static class RinexLog
{
    private const double Version = 3.04;

    public static void WriteObservations(Stream stream, SimulatedPass pass)
    {
        using CardWriter file = new(stream);
        WriteObservationHeader(file, pass);
        Dictionary<(SatelliteId, int), double> lockedS = [];
        StringBuilder line = new();
        foreach (PassEpoch epoch in pass.Epochs())
        {
            PassSignal[][] satellites = [.. epoch.BySatellite()];
            DateTime date = PassCalendar.DateOf(epoch.StampMs);
            file.Line($"> {date:yyyy MM dd HH mm}{epoch.StampMs % 60000 / 1e3,11:F7}  0{satellites.Length,3}");
            foreach (PassSignal[] signals in satellites)
            {
                line.Clear().Append(signals[0].Satellite.ToString());
                foreach (PassSignal signal in signals)
                {
                    double sinceS = epoch.TimeS - signal.LockTimeS;
                    bool slipped =
                        lockedS.TryGetValue((signal.Satellite, signal.Band), out double beforeS) && sinceS > beforeS + 1e-3;
                    lockedS[(signal.Satellite, signal.Band)] = sinceS;
                    char indicator = " 123"[(slipped ? 1 : 0) + (signal.HalfCycleUnknown ? 2 : 0)];
                    line.Append(
                        CultureInfo.InvariantCulture,
                        $"{signal.PseudorangeM,14:F3}  {signal.PhaseCycles,14:F3}{indicator} {signal.Cn0DbHz,14:F3}  ");
                }

                file.WriteLine(line.ToString().TrimEnd());
            }
        }
    }

    /// <summary>Each issue that the receiver logs, once.</summary>
    public static void WriteNavigation(Stream stream, SimulatedPass pass)
    {
        using CardWriter file = new(stream);
        file.BeginRinex(Version, "N: GNSS NAV DATA", pass);
        file.EndHeader();
        foreach ((BroadcastSet set, int issuedS) in pass.Broadcasts())
        {
            const int InavOnE1bWithClockForE5b = 0x201;
            KeplerElements k = set.Elements;
            bool gps = set.Satellite.System == 'G';
            int health =
                set.Healthy ? 0 : gps ? LnavFrame.BadHealth : GalileoPages.OutOfService << 1 | GalileoPages.OutOfService << 7;
            double sentS = pass.Calendar.StartGpsS + issuedS - (long)set.Week * PassCalendar.WeekS;
            DateTime date = PassCalendar.DateOf(set.ReferenceGpsS * 1000);
            file.Line($"{set.Satellite} {date:yyyy MM dd HH mm ss}{Numbers(k.Af0, k.Af1, k.Af2)}");
            file.Line($"    {Numbers(set.Issue, k.Crs, k.DeltaN, k.M0)}");
            file.Line($"    {Numbers(k.Cuc, k.E, k.Cus, k.RootA)}");
            file.Line($"    {Numbers(set.ToeS, k.Cic, k.Omega0, k.Cis)}");
            file.Line($"    {Numbers(k.I0, k.Crc, k.Omega, k.OmegaDot)}");
            file.Line($"    {Numbers(k.IDot, gps ? 1 : InavOnE1bWithClockForE5b, set.Week, 0)}");
            file.Line($"    {Numbers(gps ? 2 : 3.12, health, 0, gps ? set.Issue : 0)}");
            file.Line($"    {Numbers(sentS, gps ? 4 : 0)}");
        }
    }

    private static void WriteObservationHeader(CardWriter file, SimulatedPass pass)
    {
        file.BeginRinex(Version, "OBSERVATION DATA", pass);
        file.Header("MARKER NAME", $"SIMULATED");
        file.Header("MARKER TYPE", $"{(pass.Scenario.Ground is null ? "SPACEBORNE" : "NON_GEODETIC")}");
        file.Header("OBSERVER / AGENCY", $"");
        file.Header("REC # / TYPE / VERS", $"{"",20}SIMULATED");
        file.Header("ANT # / TYPE", $"{"",20}SIMULATED");
        file.Header("ANTENNA: DELTA H/E/N", $"{0,14:F4}{0,14:F4}{0,14:F4}");
        foreach (SignalPair signals in pass.Satellites.Select(each => each.Signals).DistinctBy(each => each.System))
        {
            int[] bands = pass.Scenario.SecondCarrier ? [1, PassSignal.SecondBand(signals.SecondHz)] : [1];
            string[] types =
                [.. bands.SelectMany(band => "CLS".Select(kind => $"{kind}{band}{PassSignal.AttributeOf(signals.System, band)}"))];
            file.Header("SYS / # / OBS TYPES", $"{signals.System}{types.Length,5} {string.Join(' ', types)}");
            file.Header("SYS / PHASE SHIFT", $"{signals.System}");
        }

        SatelliteId[] glonass = [.. pass.Satellites.Select(each => each.Id).Where(id => id.System == 'R')];
        foreach ((int row, SatelliteId[] ids) in glonass.Chunk(8).Index())
        {
            IEnumerable<string> slots =
                ids.Select(id => FormattableString.Invariant($"{id}{Constellations.GlonassChannel(id.Number),3} "));
            file.Header("GLONASS SLOT / FRQ #", $"{(row == 0 ? glonass.Length : null),3} {string.Concat(slots)}");
        }

        file.Header("SIGNAL STRENGTH UNIT", $"DBHZ");
        long firstMs = pass.Epochs().FirstOrDefault()?.StampMs ?? pass.Calendar.StartGpsS * 1000;
        DateTime first = PassCalendar.DateOf(firstMs);
        file.Header(
            "TIME OF FIRST OBS",
            $"{first.Year,6}{first.Month,6}{first.Day,6}{first.Hour,6}{first.Minute,6}{firstMs % 60000 / 1e3,13:F7}     GPS");
        file.EndHeader();
    }
}
