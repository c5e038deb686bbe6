using Edge.Cli.Options;
using Edge.Cli.Outputs;
using Edge.Cli.Shell;
using Edge.Formats.Profiles;
using Edge.Hil.Checks;
using Edge.Link.Control;
using Edge.Link.Framing;
using Edge.Replay.Stations;
using Edge.Reports.Pages;

namespace Edge.Cli.Commands.Uplink;

/// <summary>Sends commands one by one, and shows all that comes back in words.</summary>
/// <param name="station">Greeted already.</param>
/// <param name="target">Its name.</param>
/// <param name="archive">Takes the profiles, if they are wanted.</param>
/// <param name="run">Takes the refusals.</param>
internal sealed class Conversation(Station station, string target, ProfileArchive? archive, Invocation run)
{
    public void Hold(IEnumerable<CommandPacket> commands)
    {
        foreach (CommandPacket command in commands)
        {
            CommandPacket answer;
            try
            {
                answer = station.Command(command);
            }
            finally
            {
                // A resend that breaks off has still brought some profiles.
                Array.ForEach(station.TakeHeard(), Show);
            }

            // A profile that has left the store needs no acknowledgement.
            if (answer is { Status: CommandStatus.Done } or { Opcode: Opcode.Acknowledge, Status: CommandStatus.NotFound })
            {
                run.Terminal.Say(TelemetryWords.Of(answer));
            }
            else
            {
                run.Fail(target, TelemetryWords.Of(answer));
            }
        }
    }

    private void Show(LinkPacket packet)
    {
        if (packet.Housekeeping is { } status)
        {
            foreach ((Housekeeping item, long? value) in TelemetryWords.Items(status))
            {
                string line = $"  {item,-30}{(value is null ? "no sensor" : $"{value}"),12}  {TelemetryWords.Meaning(status, item)}";
                run.Terminal.Say(line.TrimEnd());
            }
        }
        else if (packet.IsProfile && Trial.Decode(packet) is { } sounding)
        {
            string saved = archive?.Store(sounding, target) is string stem ? $", saved as {stem}" : "";
            string facts = $"{Words.Time(sounding.TimeUtc)} UTC, {sounding.Transmitter}, {sounding.Quality.Name()}";
            run.Terminal.Say($"  {TelemetryWords.Of(packet)}: {facts}{saved}");
        }
        else if (packet.Apid != Apid.Answer)
        {
            run.Terminal.Say($"  {TelemetryWords.Of(packet)}");
        }
    }
}
