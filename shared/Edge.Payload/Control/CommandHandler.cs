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
    private readonly Answers _answers = new(telemetry, outbox);

    private CommandPacket Command => _answers.Packet;

    public void Handle(BitReader body)
    {
        health.CheckTables();
        outbox.Keeper.Refresh();
        SendWaiting();
        Command.Status = Command.ReadCommand(body) ? Execute() : CommandStatus.Malformed;
        _answers.Send();
    }

    /// <summary>Sends what has waited for the downlink. After a stall, housekeeping counts the events that were lost.</summary>
    /// <returns>Whether nothing waits any more.</returns>
    public bool SendWaiting()
    {
        if (telemetry.TellOfStall())
        {
            housekeeper.Send();
        }

        return _answers.SendHeld();
    }

    private CommandStatus Execute()
    {
        switch (Command.Opcode)
        {
            case Opcode.Ping:
                return CommandStatus.Done;
            case Opcode.GetParameter or Opcode.SetParameter:
                return Command.Key < ParameterLimits.Count ? GetOrSet((Parameter)Command.Key) : CommandStatus.UnknownParameter;
            case Opcode.Resend:
                return Resend();
            case Opcode.RenewStore:
                Command.Value = outbox.Used;
                return outbox.Keeper.Renew();
            case Opcode.CheckStore:
                return outbox.Keeper.Check();
            case Opcode.Acknowledge:
                return outbox.Acknowledge(Command.Key, Command.Value);
            case Opcode.SelfTest:
                return channels.FindFree() is { } channel
                    ? health.RunSelfTest(channel.Occultation, out Command.Value) : CommandStatus.Busy;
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

    private CommandStatus Resend()
    {
        Command.Value = 0;
        if (outbox.Keeper.Store is not { } store)
        {
            return CommandStatus.NoStore;
        }

        if (_answers.IsResending || _answers.IsFull || !outbox.Keeper.Tell())
        {
            return CommandStatus.Busy;
        }

        outbox.Resend(store, Command.Key);
        return CommandStatus.Done;
    }

    /// <summary>The answer has the value in force, whether or not it was changed.</summary>
    private CommandStatus GetOrSet(Parameter parameter)
    {
        CommandStatus status = CommandStatus.Done;
        if (Command.Opcode == Opcode.SetParameter)
        {
            bool tooLarge = parameter == Parameter.Mode && Command.Value != ParameterLimits.ReceiversMode
                && !Resolution.Fits((RetrievalMode)Command.Value, largestMode);
            status = tooLarge ? CommandStatus.OutOfRange : parameters.Set(parameter, Command.Value);
            outbox.Keeper.NoteIf(status == CommandStatus.StorageFault, StoreTrouble.Unwritable);
        }

        Command.Value = parameters[parameter];
        return status;
    }
}
