using Edge.Link.Control;
using Edge.Link.Framing;
using Edge.Payload.Health;
using Edge.Payload.Navigation;
using Edge.Payload.Store;
using Edge.Payload.Tracking;
using Edge.Retrieval;

namespace Edge.Payload.Control;

/// <summary>Carries out each command and answers it. Who may command is for the spacecraft's link to check.</summary>
internal sealed class CommandHandler(
    Telemetry telemetry, Parameters parameters, Outbox outbox, HealthMonitor health, Channels channels,
    Housekeeper housekeeper,
    Dispatcher dispatcher,
    Navigator? navigator, RetrievalMode largestMode)
{
    private readonly CommandPacket _command = new();

    public void Handle(BitReader body)
    {
        health.CheckTables();
        _command.Status = _command.ReadCommand(body) ? Execute() : CommandStatus.Malformed;
        telemetry.Status.Count(_command.Status == CommandStatus.Done ? Housekeeping.CommandsDone : Housekeeping.CommandsRefused);
        telemetry.SendAnswer(_command);
    }

    private CommandStatus Execute()
    {
        switch (_command.Opcode)
        {
            case Opcode.Ping:
                return CommandStatus.Done;
            case Opcode.GetParameter or Opcode.SetParameter:
                return _command.Key < ParameterLimits.Count ? GetOrSet((Parameter)_command.Key) : CommandStatus.UnknownParameter;
            case Opcode.Resend:
                return outbox.Resend(_command);
            case Opcode.Acknowledge:
                return outbox.Acknowledge(_command.Key, _command.Value);
            case Opcode.SelfTest:
                return channels.FindFree() is { } channel
                    ? health.RunSelfTest(channel.Occultation, out _command.Value) : CommandStatus.Busy;
            case Opcode.SendHousekeeping:
                housekeeper.Send();
                return CommandStatus.Done;
            case Opcode.Finish:
                dispatcher.FinishAll();
                navigator?.FinishAll();
                return CommandStatus.Done;
            default:
                return CommandStatus.UnknownCommand;
        }
    }

    /// <summary>The answer has the value in force, whether or not it was changed.</summary>
    private CommandStatus GetOrSet(Parameter parameter)
    {
        CommandStatus status = CommandStatus.Done;
        if (_command.Opcode == Opcode.SetParameter)
        {
            bool tooLarge = parameter == Parameter.Mode && _command.Value != ParameterLimits.ReceiversMode
                && !Resolution.Fits((RetrievalMode)_command.Value, largestMode);
            status = tooLarge ? CommandStatus.OutOfRange : parameters.Set(parameter, _command.Value);
        }

        _command.Value = parameters[parameter];
        return status;
    }
}
