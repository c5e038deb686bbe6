using Edge.Cli.Outputs;
using Edge.Cli.Shell;
using Edge.Formats.Inputs;
using Edge.Formats.Inspection;
using Edge.Link.Control;
using Edge.Physics;
using Edge.Replay.Inspection;
using Edge.Replay.Logs;
using Edge.Reports.Inspection;

namespace Edge.Cli.Commands.Inspect;

/// <summary>What was found, and the paths that it was written to.</summary>
internal sealed record Inspected(LogInspection Log, Diagnosis Diagnosis, string[] Tables, string Report);

/// <summary>Inspects a log into a folder, and writes all the files or none.</summary>
internal sealed class InspectionFiles(
    string source, string folderPath, string[] navigationPaths, Broadcast broadcast, (Parameter Key, int Value)[] settings)
{
    /// <param name="content">The log, unpacked.</param>
    /// <param name="lineBaud">Null unless it comes from a serial port.</param>
    /// <param name="whyNoLog">The cause for so many bytes that hold no message, and are of no known kind.</param>
    /// <exception cref="InputException">It is no log.</exception>
    public Inspected Write(PeekStream content, int? lineBaud, Func<long, string> whyNoLog)
    {
        OutputNames names =
            new(new OutputFolder(folderPath), new ProtectedFiles([source, .. ProtectedFiles.Under(navigationPaths)]));
        Inspected? inspected = null;
        OutputException.Guard(folderPath, () => inspected = Write(content, lineBaud, whyNoLog, names));
        return inspected!;
    }

    private Inspected Write(PeekStream content, int? lineBaud, Func<long, string> whyNoLog, OutputNames names)
    {
        using GrowingFile observations = new(names.PathFor("observations.csv", InspectionTables.ObservationColumns));
        using GrowingFile ephemerides = new(names.PathFor("ephemerides.csv", InspectionTables.EphemerisColumns));
        using GrowingFile orbit = new(names.PathFor("orbit.csv", InspectionTables.OrbitColumns));
        LogInspection log;
        using (InspectionTables writer = new(observations.Content, ephemerides.Content, orbit.Content))
        {
            log = new LogInspection(content, broadcast, settings, writer);
        }

        if (!log.IsLog)
        {
            throw LogContent.Describe(content.Head.Span)
                ?? new InputException(string.Join("; ", log.Feed.Warnings.Prepend(whyNoLog(log.Feed.Bytes))));
        }

        FileSet files = new();
        GrowingFile[] tables = log.IsInOrbit ? [observations, ephemerides, orbit] : [observations, ephemerides];
        Array.ForEach(tables, table => files.Add(table));
        if (!log.IsInOrbit && File.Exists(orbit.Path))
        {
            // The name was given out, so this is an earlier run's.
            files.Remove(orbit.Path);
        }

        Diagnosis diagnosis = new(log, lineBaud);
        string report = names.PathFor("report.html", RunReport.Signature);
        files.Add(report, stream => InspectionReport.Write(stream, log, diagnosis, source)).Write();
        return new Inspected(log, diagnosis, [.. tables.Select(table => table.Path)], report);
    }
}
