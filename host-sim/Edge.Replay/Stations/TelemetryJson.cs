using System.Text.Json;
using System.Text.Json.Nodes;
using Edge.Link.Control;

namespace Edge.Replay.Stations;

/// <summary>An event, a housekeeping report or an answer, as one line of JSON.</summary>
internal static class TelemetryJson
{
    /// <returns>Null for any other packet.</returns>
    public static string? Line(LinkPacket packet, string source)
    {
        JsonObject line = new() { ["kind"] = Name(packet.Apid), ["source"] = source, ["sequence_count"] = packet.SequenceCount };
        switch (packet)
        {
            case { Event: { } happened }:
                (line["event"], line["value"], line["detail"]) = (Name(happened.Code), happened.Value, happened.Detail);
                line["meaning"] = TelemetryWords.Of(happened);
                (line["gps_time_s"], line["time_utc"]) = ((uint)happened.GpsTimeS, TelemetryWords.Utc(happened.GpsTimeS));
                break;
            case { Answer: { } answer }:
                (line["tag"], line["command"], line["key"], line["value"]) =
                    (answer.Tag, Name(answer.Opcode), answer.Key, answer.Value);
                (line["status"], line["meaning"]) = (Name(answer.Status), TelemetryWords.Of(answer));
                break;
            case { Housekeeping: { } status }:
                foreach ((Housekeeping item, long? value) in TelemetryWords.Items(status))
                {
                    line[Name(item)] = value;
                }

                line["time_utc"] = TelemetryWords.Utc(status[Housekeeping.GpsTimeS]);
                break;
            default:
                return null;
        }

        return line.ToJsonString();
    }

    private static string Name(Enum value) => JsonNamingPolicy.SnakeCaseLower.ConvertName(value.ToString());
}
