using Edge.Firmware.Linux.Board;
using Edge.Firmware.Linux.Ports;
using Edge.Firmware.Linux.Service;
using Edge.Firmware.Linux.Store;
using Edge.Payload;
using Edge.Retrieval;

namespace Edge.Firmware.Linux;

/// <summary>Joins the payload to a Linux board's ports, store, devices and service manager, from start to stop.</summary>
internal static class Shell
{
    public const RetrievalMode LargestMode = RetrievalMode.Wave;

    /// <exception cref="ShellException">The receiver, the downlink or the store cannot be used.</exception>
    public static void Run(Options options)
    {
        using StopSignal stop = new();
        using ServiceManager service = new(Environment.GetEnvironmentVariable);

        // The downlink comes last, so that no mistake in the others costs the file that it replaces.
        using Endpoint input = Endpoint.OpenReceiver(options.Receiver, options.Baud);
        using FileStorage? store = options.Store is null ? null : FileStorage.Open(options.Store, options.StoreProfiles, input.File);
        using Endpoint? output = Endpoint.OpenDownlink(options.Downlink, options.Baud, input, store?.File, stop);
        if (output is null)
        {
            return;
        }

        using Receiver receiver = new(input, stop);
        using BoardDevices devices = BoardDevices.For(options);
        FrameSender downlink = new(output.File, stop, service);
        FlightPayload payload = new(new() { Channels = options.Channels, LargestMode = LargestMode, Storage = store }, downlink);

        bool streaming = store is null && !input.IsSerial && !output.IsSerial;
        if (!streaming)
        {
            Guid boot = StartCause.ReadBootId();
            RunNote? last = store?.LastRun;
            store?.Note(new RunNote(boot, Stopped: false));
            payload.ReportStart(StartCause.Judge(StartCause.ReadServiceResult(), last, boot), StartCause.Detail(last));
        }

        service.Ready();
        new MainLoop(payload, receiver, downlink, devices, service, streaming).Run();
        service.Stopping();

        // Even if the downlink has failed, the store can still take what is open.
        payload.Flush();
        if ((downlink.Failure ?? receiver.Failure) is { } failure)
        {
            throw failure;
        }

        store?.Note(new RunNote(StartCause.ReadBootId(), Stopped: true));
    }
}
