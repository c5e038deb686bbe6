using Edge.Firmware.CortexM7.Store;
using Edge.Link.Control;
using Edge.Link.Framing;
using Edge.Payload;
using Edge.Payload.Store;
using Edge.Retrieval;

namespace Edge.Firmware.CortexM7.Tests;

/// <summary>On the host, against a model of the flash.</summary>
public sealed class FlashStorageTests(ITestOutputHelper output)
{
    private const int SmallSectorWords = 16;
    private const int SmallSize = 150;

    private static readonly Lazy<byte[]> Occultation = new(() => Feeds.InTurn(RetrievalMode.Economy, Feeds.Simulated("setting")));

    public static MatrixTheoryData<int, Tear> Cuts => new([SmallSize, 2 * SmallSize], Enum.GetValues<Tear>());

    /// <summary>Small sectors, so that every one is erased and filled again. The larger size takes two for each run.</summary>
    [Theory]
    [MemberData(nameof(Cuts))]
    public void ACutAtAnyByteLeavesTheLastSettledImageOrTheNext(int size, Tear tear)
    {
        FlashModel flash = new(SmallSectorWords);
        FlashStorage storage = Opened(flash, size);
        byte[] settled = new byte[size], written = new byte[size];
        flash.Before = (word, bytes) =>
        {
            for (int done = 0; done <= bytes.Length; done++)
            {
                AssertRecovers(flash.CutAfter(done, word, bytes, tear), settled, written);
            }
        };

        // Writes also come in the middle of erases and of saves.
        Random random = new(size);
        while (flash.Erases.Sum() < 11)
        {
            if (storage.IsSettled || random.Next(4) == 0)
            {
                int position = random.Next(size), count = random.Next(Math.Min(60, size - position) + 1);
                random.NextBytes(written.AsSpan(position, random.Next(4) == 0 ? 0 : count));
                written.AsSpan(position, random.Next(5) == 0 ? count : 0).Clear();
                Assert.True(storage.Write(position, written, position, count));
            }

            storage.Work(0);
            settled = storage.IsSettled ? [.. written] : settled;
            Assert.Equal(written, ImageOf(storage));
        }

        Assert.Contains(settled, value => value != 0);
    }

    /// <summary>Real sectors: each byte that is programmed, and a sample of those that are erased.</summary>
    [Fact]
    public void APayloadKeepsWhatItToldOfThroughACutAtAnyByteOfANewRun()
    {
        FlashModel flash = new();
        (Bench first, FlashStorage storage) = Boot(flash, 2);
        first.Set(Parameter.TimeoutS, 123);
        byte[] told = first.Receive(Occultation.Value).SentAs(Apid.Profile).Single();
        Settle(storage);

        // A start begins a new run, so this write is the one that erases a sector and copies the store.
        (Bench second, storage) = Boot(flash, 2);
        byte[] before = ImageOf(storage);
        second.Set(Parameter.TimeoutS, 124);
        byte[] after = ImageOf(storage);
        HashSet<int> found = [];
        flash.Before = (word, bytes) =>
        {
            for (int done = 0; done <= bytes.Length; done += bytes.Length == FlashDevice.WordBytes ? 1 : 4099)
            {
                FlashModel cut = flash.CutAfter(done, word, bytes, (Tear)((word + done) % 4));
                AssertOneOf(Opened(cut, before.Length), before, after);
                if (done % FlashDevice.WordBytes == 0)
                {
                    Bench next = Boot(cut, 2).Bench;
                    Assert.Equal([told], next.Resend());
                    Assert.Empty(next.Troubles());
                    found.Add(next.Get(Parameter.TimeoutS));
                }
            }
        };
        Settle(storage);

        Assert.Equal([123, 124], found.Order());
    }

    [Fact]
    public void AnyWordThatDecaysIsToldOrLosesNothing()
    {
        FlashModel flash = new(256);
        (Bench bench, FlashStorage storage) = Boot(flash, 2);
        bench.Set(Parameter.TimeoutS, 123);
        Settle(storage);
        bench.Receive(Occultation.Value);
        Settle(storage);
        foreach (int word in flash.Programmed)
        {
            FlashModel decayed = flash.Copy();
            decayed.IsUnreadable[word] = word % 2 == 0;
            decayed.Bytes[word * FlashDevice.WordBytes + word % FlashDevice.WordBytes] ^= 0x10;
            (Bench next, FlashStorage again) = Boot(decayed, 2);
            if (word == flash.Programmed[^1])
            {
                Assert.Equal(ImageOf(storage), ImageOf(again));
                continue;
            }

            Assert.Contains((StoreTrouble.Shortened, -1), next.Troubles());
            Assert.Equal(0, next.Status()[Housekeeping.Healthy]);
        }
    }

    [Fact]
    public void CheckingTheStoreWritesDecayedFlashAfreshFromRam()
    {
        FlashModel flash = new(256);
        (Bench bench, FlashStorage storage) = Boot(flash, 2);
        byte[] profile = bench.Receive(Occultation.Value).SentAs(Apid.Profile).Single();
        Settle(storage);
        flash.IsUnreadable[flash.Programmed[^5]] = true;

        Assert.Equal(CommandStatus.Done, bench.Command(Opcode.CheckStore).Status);
        Settle(storage);
        Bench next = Boot(flash, 2).Bench;
        Assert.Equal([profile], next.Resend());
        Assert.Empty(next.Troubles());
    }

    [Fact]
    public void WornSectorsArePassedOver()
    {
        FlashModel flash = new(SmallSectorWords) { FailsToErase = { 0, 3, 4 }, FailsToProgram = { 1, 6, 7 } };
        FlashStorage storage = Opened(flash, SmallSize);
        for (int round = 1; round < 40; round++)
        {
            byte[] image = Fill(storage, round);
            AssertOneOf(Opened(flash.Copy(), SmallSize), image);
        }
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void FlashThatFailsKeepsTheLastRunAndRefusesWritesUntilItIsOpenedAgain(bool staysBusy)
    {
        FlashModel flash = new(SmallSectorWords);
        byte[] kept = Fill(Opened(flash, SmallSize), 1);
        FlashStorage storage = Opened(flash, SmallSize);
        flash.StaysBusy = staysBusy;
        flash.FailsToErase.UnionWith(Enumerable.Range(0, flash.Sectors));
        byte[] unsaved = Fill(storage, 2);

        Assert.True(storage.HasFailed);
        Assert.False(storage.Write(0, [3], 0, 1));
        AssertOneOf(Opened(flash.Copy(), SmallSize), kept);

        flash.StaysBusy = false;
        flash.FailsToErase.Clear();
        storage.Open();
        Settle(storage);
        AssertOneOf(Opened(flash, SmallSize), unsaved);
    }

    [Fact]
    public void AnImageOfAnotherSizeKeepsWhatFits()
    {
        FlashModel flash = new(SmallSectorWords);
        byte[] last = [];
        foreach (int size in (int[])[130, 390, 390, 390, 390, 104, 390, 130])
        {
            FlashStorage storage = Opened(flash, size);
            AssertOneOf(storage, [.. last.Concat(new byte[size]).Take(size)]);
            last = Fill(storage, flash.Erases.Sum() + 1);
        }
    }

    /// <summary>The default image's store, with the longest frames, each saved and acknowledged by itself.</summary>
    [Fact]
    public void TheSectorsWearAlikeAndLastForMillionsOfProfiles()
    {
        const int Slots = 32, Profiles = 1500, RatedErases = 10_000;
        FlashModel flash = new();
        FlashStorage storage = new(flash, Storage.BytesFor(Slots));
        storage.Open();
        StoredSlots slots = new(new StoreBuffer(storage, new Crc16()));
        Random random = new(1);
        byte[] frame = new byte[Frame.LongestBytes];
        for (int serial = 0; serial < Profiles; serial++)
        {
            random.NextBytes(frame);
            Assert.True(slots.Fill(serial % Slots, serial, frame, frame.Length));
            Settle(storage);
            Assert.True(slots.Free(serial % Slots));
            Settle(storage);
        }

        double endurance = (double)Profiles / flash.Erases.Sum() * flash.Sectors * RatedErases;
        output.WriteLine($"erases {string.Join(' ', flash.Erases)}: {endurance:F0} profiles");
        Assert.InRange(flash.Erases.Max() - flash.Erases.Min(), 0, 1);
        Assert.InRange(endurance, 4e6, 1e7);
    }

    [Fact]
    public void TheFirstVersionIsWrittenAndRead()
    {
        byte[] sample = File.ReadAllBytes(Path.Join(Repository.Root, "tests/Edge.Firmware.CortexM7.Tests/Samples/flash-v1.bin"));
        FlashModel written = new(), read = new();
        byte[] image = Fill(Opened(written, SmallSize), 7);
        sample.CopyTo(read.Bytes, 0);

        Assert.Equal(sample, written.Bytes[..sample.Length]);
        AssertOneOf(Opened(read, SmallSize), image);
    }

    private static FlashStorage Opened(FlashModel flash, int size)
    {
        FlashStorage storage = new(flash, size);
        Assert.True(storage.Open());
        return storage;
    }

    private static (Bench Bench, FlashStorage Storage) Boot(FlashModel flash, int profiles)
    {
        FlashStorage storage = new(flash, Storage.BytesFor(profiles));
        Bench bench = new(new PayloadSettings { LargestMode = RetrievalMode.Economy, Storage = storage });
        bench.Payload.SendWaiting();
        return (bench, storage);
    }

    private static void Settle(FlashStorage storage)
    {
        for (int steps = 0; !storage.IsSettled; steps++)
        {
            Assert.True(steps < 10_000);
            storage.Work(20);
        }
    }

    private static byte[] Fill(FlashStorage storage, int first)
    {
        byte[] image = [.. Enumerable.Range(first, storage.Size).Select(value => (byte)value)];
        Assert.True(storage.Write(0, image, 0, image.Length));
        Settle(storage);
        return image;
    }

    private static byte[] ImageOf(FlashStorage storage)
    {
        byte[] image = new byte[storage.Size];
        Assert.True(storage.Read(0, image, 0, image.Length));
        return image;
    }

    private static void AssertOneOf(FlashStorage storage, params byte[][] images)
    {
        byte[] found = ImageOf(storage);
        Assert.False(storage.HasLostBytes);
        Assert.Contains(images, image => image.AsSpan().SequenceEqual(found));
    }

    /// <summary>The store must also go on from there, by the flash's rules.</summary>
    private static void AssertRecovers(FlashModel cut, byte[] settled, byte[] written)
    {
        FlashStorage storage = Opened(cut, settled.Length);
        AssertOneOf(storage, settled, written);
        byte[] next = Fill(storage, 9);
        AssertOneOf(Opened(cut, settled.Length), next);
    }
}
