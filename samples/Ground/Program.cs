// Replays a recording through the payload, saves the downlink, and reads the profile back.
using Edge.Ground;

if (args is not [string recordingPath, string folder])
{
    Console.Error.WriteLine("usage: Ground RECORDING FOLDER");
    return 2;
}

try
{
    OccultationRecording recording = OccultationRecording.Read(recordingPath);
    Console.WriteLine($"{recording.Transmitter} at {recording.StartUtc:u}: {recording.ToReceiverBytes().Length} receiver bytes");

    Directory.CreateDirectory(folder);
    string downlinkPath = Path.Join(folder, "downlink.pkt");
    File.WriteAllBytes(downlinkPath, recording.Replay());

    using FileStream downlink = File.OpenRead(downlinkPath);
    foreach (OccultationProfile decoded in new DownlinkReader(downlink).ReadProfiles())
    {
        Console.WriteLine($"{downlink.Length} downlink bytes: {decoded.Quality} {string.Join(' ', decoded.Flags)}");
    }

    // The same call reads CSV, netCDF and BUFR, from any processor.
    OccultationProfile profile = OccultationProfile.Read(downlinkPath);
    foreach (ProfileLevel level in profile.Levels.DistinctBy(level => (int)(level.AltitudeM / 10e3)))
    {
        Console.WriteLine($"{level.AltitudeM,7:F0} m {level.Refractivity,9:F3} N-units {level.DryTemperatureK,7:F2} K");
    }

    double[] bendingRad = profile.ToBendingOperator().Apply(profile.ToAtmosphere());
    int ray = bendingRad.Length / 4;
    Console.WriteLine($"Bending: {profile.Rays[ray].BendingRad:E3} rad measured, {bendingRad[ray]:E3} rad from the refractivity");
    return 0;
}
catch (BadInputException fault)
{
    Console.Error.WriteLine(fault.Message);
    return 1;
}
