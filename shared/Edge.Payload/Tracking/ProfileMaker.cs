using Edge.Link.Control;
using Edge.Link.Framing;
using Edge.Link.Profiles;
using Edge.Navigation.Finding;
using Edge.Payload.Control;
using Edge.Payload.Health;
using Edge.Payload.Store;
using Edge.Retrieval;
using Edge.Retrieval.Quality;

namespace Edge.Payload.Tracking;

/// <summary>Takes an occultation that is over to its packets in the outbox: check, retrieve, code, count.</summary>
internal sealed class ProfileMaker(
    Retriever retriever, Profile profile, HealthMonitor health, Parameters parameters, Telemetry telemetry, Outbox outbox)
{
    private readonly ProfileEncoder _encoder = new(profile.DryTemperatureK.Length);

    public void Make(Occultation occultation, Provenance? provenance)
    {
        health.CheckAll();
        outbox.Keeper.Refresh();
        retriever.Options.SelfCalibrate = parameters[Parameter.SelfCalibration] == 1;
        retriever.Options.LowestSecondCarrierM = parameters[Parameter.LowestSecondCarrierM];
        retriever.Retrieve(occultation, profile);
        if (provenance is not null && !profile.IsRejected)
        {
            retriever.Describe(profile, provenance.Aids);
        }

        profile.Flags |= health.IsHealthy ? ProfileFlags.None : ProfileFlags.PayloadFault;
        var product = (Product)parameters[Parameter.Product];

        // The compact packet is the urgent one, so it goes first. The full one holds more, so it gets the store's last slot.
        ProfileFlags flags = profile.Flags;
        if (product != Product.Full)
        {
            flags = _encoder.WriteCompact(telemetry.Frame, profile);
            outbox.Post(Apid.CompactProfile, product == Product.Both ? 1 : 0);
        }

        if (product != Product.Compact)
        {
            _encoder.Write(telemetry.Frame, profile, provenance);
            flags = profile.Flags;
            outbox.Post(Apid.Profile, 0);
        }

        telemetry.Status.Count(CounterFor(flags));
    }

    private static Housekeeping CounterFor(ProfileFlags flags) => (flags & ProfileFlags.Rejecting) switch
    {
        ProfileFlags.None => (flags & ProfileFlags.Degrading) == 0 ? Housekeeping.ProfilesGood : Housekeeping.ProfilesDegraded,
        ProfileFlags.UnsupportedSignal => Housekeeping.RejectedUnsupportedSignal,
        ProfileFlags.ImpossibleOrbit => Housekeeping.RejectedImpossibleOrbit,
        ProfileFlags.TooLittleCoverage => Housekeeping.RejectedTooLittleCoverage,
        ProfileFlags.NoSecondCarrier => Housekeeping.RejectedNoSecondCarrier,
        _ => Housekeeping.RejectedUnphysical,
    };
}
