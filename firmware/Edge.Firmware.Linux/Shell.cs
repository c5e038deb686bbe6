using Edge.Firmware.Linux.Board;
using Edge.Firmware.Linux.Ports;
using Edge.Firmware.Linux.Posix;
using Edge.Firmware.Linux.Service;
using Edge.Firmware.Linux.Store;
using Edge.Payload;
using Edge.Retrieval;

namespace Edge.Firmware.Linux;

/// <summary>Joins the payload to a Linux board's ports, store, devices and service manager, from start to stop.</summary>
internal static class Shell
{
    public const RetrievalMode LargestMode = RetrievalMode.Wave;

    /// <exception cref="ShellException">The receiver or the downlink cannot be used, or the store is another's.</exception>
    public static void Run(Options options)
    {
        using StopSignal stop = new();
        using ServiceManager service = new(Environment.GetEnvironmentVariable);
        using AutoResetEvent wake = new(false);

        // The downlink comes last, so that no mistake in the others costs the file that it replaces.
        using Endpoint input = Endpoint.OpenReceiver(options, wake);
        using FileStorage? store = options.Store is null ? null : new(options.Store, options.StoreProfiles, input.Status);
        using Endpoint? output = Endpoint.OpenDownlink(options, input, stop, wake);
        if (output is null)
        {
            return;
        }

        bool streaming = store is null && input.Port is null && output.Port is null;
        using Receiver receiver = new(input, stop, wake);
        using BoardDevices devices = BoardDevices.For(options);
        using FrameSender downlink = new(output, queues: !streaming && output.Status.Kind != FileKind.Regular, stop, service, wake);
        PayloadSettings settings =
            new() { Channels = options.Channels, LargestMode = LargestMode, FindsOccultations = true, Storage = store };
        FlightPayload payload = new(settings, downlink);
        if (!streaming)
        {
            Guid boot = StartCause.ReadBootId();
            RunNote? last = store?.LastRun;
            store?.Note(new RunNote(boot, Stopped: false));
            payload.ReportStart(StartCause.Judge(StartCause.ReadServiceResult(), last, boot), StartCause.Detail(last));
        }

        service.Ready();
        MainLoop loop = new(payload, receiver, downlink, devices, service, stop, wake, streaming);
        loop.Run();
        service.Stopping();

        // Even if the downlink has failed, the store can still take what is open.
        payload.Flush();
        loop.Drain();
        if ((downlink.Failure ?? receiver.Failure) is { } failure)
        {
            throw failure;
        }

        store?.Note(new RunNote(StartCause.ReadBootId(), Stopped: true));
    }
}
