using System;
using Edge.Numerics;
using Edge.Payload;

namespace Edge.Firmware.CortexM7.Store;

/// <summary>
/// Storage as an image in RAM, with a journal in flash behind it. An erase takes seconds, in which the flash can be neither read
/// nor written and the receiver does not wait. So a write changes only the image, and <see cref="Work"/> saves it in short steps.
/// The caller sends nothing until <see cref="IsSettled"/>: to the ground, a power cut before then came before the write.
/// </summary>
/// <remarks>
/// A run of sectors holds every block of the image that is not zero, then each block again as it changes. Blocks count only
/// once a commit follows them. When a run is full the next is erased and begun, so the sectors wear alike.
/// </remarks>
internal sealed class FlashStorage : Storage
{
    /// <summary>About a millisecond of programming.</summary>
    private const int WordsAtOnce = 4;

    /// <summary>Were there one, its decay would look like a power cut, and hide a loss.</summary>
    private const int CommitCopies = 2;

    /// <summary>Several times what a sound sector takes.</summary>
    private const int LongestEraseMs = 12000;

    private readonly FlashDevice _flash;
    private readonly FlashWord _word;
    private readonly byte[] _image;
    private readonly bool[] _isChanged;
    private readonly int _runSectors;

    private bool _isLoaded;
    private bool _hasLostBytes;
    private bool _isUnsaved;

    /// <summary>No block before this has changed.</summary>
    private int _firstChanged;

    /// <summary>The run that holds the newest commit, and its words up to there. It is never erased.</summary>
    private int _keptSector;
    private int _keptSectors;
    private int _keptWords;
    private int _serial;

    /// <summary>The run that is being written. There is none after a start, since a torn word or sector may look erased.</summary>
    private int _sector;
    private int _usedWords;
    private int _freeWords;
    private int _erasesLeft;
    private int _eraseMs;
    private int _failedRuns;

    /// <param name="flash">Of at least four sectors.</param>
    /// <param name="size">It must leave room for a journal in two sectors.</param>
    public FlashStorage(FlashDevice flash, int size)
    {
        int blocks = (size + FlashWord.BlockBytes - 1) / FlashWord.BlockBytes;
        Size = size;
        _flash = flash;
        _word = new FlashWord(flash);
        _image = new byte[blocks * FlashWord.BlockBytes];
        _isChanged = new bool[blocks];
        _runSectors = 2 * blocks <= flash.SectorWords ? 1 : 2;
    }

    public override int Size { get; }

    public override bool HasLostBytes => _hasLostBytes;

    /// <summary>No run could be written. Writes are refused until the next <see cref="Open"/>.</summary>
    public bool HasFailed { get; private set; }

    /// <summary>Whether there is nothing to wait for: all that was written is safe, or <see cref="HasFailed"/>.</summary>
    public bool IsSettled => !_isUnsaved || HasFailed;

    /// <summary>Whether <see cref="Work"/> can go on at once.</summary>
    public bool HasWordsToWrite => !IsSettled && _erasesLeft == 0;

    /// <summary>At first this loads the image. Later it checks the flash, and writes the image afresh if that has decayed.</summary>
    public override bool Open()
    {
        _hasLostBytes = false;
        if (!_isLoaded)
        {
            FindNewestCommit();
            _hasLostBytes = !ReadKeptRun(_image);
            _isLoaded = true;
        }
        else if (!_isUnsaved && !ReadKeptRun(null))
        {
            _isUnsaved = true;
            _freeWords = 0;
        }

        HasFailed = false;
        _failedRuns = 0;
        _eraseMs = 0;
        return true;
    }

    public override bool Read(int position, byte[] bytes, int offset, int count)
    {
        if (!Holds(position, count))
        {
            return false;
        }

        Array.Copy(_image, position, bytes, offset, count);
        return true;
    }

    public override bool Write(int position, byte[] bytes, int offset, int count)
    {
        if (HasFailed || !Holds(position, count))
        {
            return false;
        }

        for (int at = 0; at < count; at++)
        {
            if (_image[position + at] != bytes[offset + at])
            {
                int block = (position + at) / FlashWord.BlockBytes;
                _image[position + at] = bytes[offset + at];
                _isChanged[block] = true;
                _firstChanged = Scalar.Min(_firstChanged, block);
                _isUnsaved = true;
            }
        }

        return true;
    }

    /// <summary>Takes the next short step towards <see cref="IsSettled"/>.</summary>
    /// <param name="elapsedMs">Since the last call.</param>
    public void Work(int elapsedMs)
    {
        if (!IsSettled && _erasesLeft > 0)
        {
            FollowErase(elapsedMs);
        }

        for (int words = 0; words < WordsAtOnce && HasWordsToWrite; words++)
        {
            if (_freeWords < CommitCopies)
            {
                BeginRun();
            }
            else if (!WriteNext())
            {
                GiveUpRun();
            }
        }
    }

    private bool Holds(int position, int count) => position >= 0 && count >= 0 && count <= Size - position;

    private void FindNewestCommit()
    {
        int words = _flash.Sectors * _flash.SectorWords;
        for (int word = 0; word < words; word++)
        {
            if (_word.Read(word) && _word.IsCommit && _word.Serial > _serial)
            {
                _serial = _word.Serial;
                _keptSector = _word.FirstSector;
                _keptSectors = _word.Sectors;
                _keptWords = (word - _keptSector * _flash.SectorWords + words) % words + 1;
            }
        }

        // A torn commit that cannot be read today may be read another day, so its number is passed over.
        _serial++;
        _sector = (_keptSector + _keptSectors - _runSectors + _flash.Sectors) % _flash.Sectors;
    }

    /// <param name="image">Null only checks.</param>
    /// <returns>Whether every word was sound. Each was when it was written, so a power cut explains none that is not.</returns>
    private bool ReadKeptRun(byte[]? image)
    {
        bool whole = true;
        for (int word = 0; word < _keptWords; word++)
        {
            bool sound = _word.Read(_keptSector * _flash.SectorWords + word) && _word.IsSound;
            whole &= sound;
            if (sound && image is not null && _word.Tag < _isChanged.Length)
            {
                _word.CopyBlockInto(image);
            }
        }

        return whole;
    }

    private void BeginRun()
    {
        int pastKept = (_sector + _runSectors - _keptSector + _flash.Sectors) % _flash.Sectors;
        bool overlaps = pastKept < _keptSectors || pastKept + _runSectors > _flash.Sectors;
        _sector = (_keptSector + (overlaps ? _keptSectors : pastKept)) % _flash.Sectors;
        _usedWords = 0;
        _freeWords = _runSectors * _flash.SectorWords;
        _firstChanged = 0;
        for (int block = 0, at = 0; block < _isChanged.Length; block++)
        {
            int bits = 0;
            for (int end = at + FlashWord.BlockBytes; at < end; at++)
            {
                bits |= _image[at];
            }

            _isChanged[block] = bits != 0;
        }

        _erasesLeft = _runSectors;
        BeginErase();
    }

    private void BeginErase()
    {
        _eraseMs = 0;
        _flash.BeginErase((_sector + _runSectors - _erasesLeft) % _flash.Sectors);
    }

    private void FollowErase(int elapsedMs)
    {
        EraseState state = _flash.PollErase();
        if (state == EraseState.Busy)
        {
            _eraseMs += elapsedMs;
            HasFailed = _eraseMs > LongestEraseMs;
        }
        else if (state == EraseState.Failed)
        {
            GiveUpRun();
        }
        else if (--_erasesLeft > 0)
        {
            BeginErase();
        }
    }

    /// <summary>Writes a block that has changed, or else the commit.</summary>
    private bool WriteNext()
    {
        while (_firstChanged < _isChanged.Length && !_isChanged[_firstChanged])
        {
            _firstChanged++;
        }

        if (_firstChanged < _isChanged.Length)
        {
            _isChanged[_firstChanged] = false;
            return _word.WriteBlock(TakeWord(), _firstChanged, _image);
        }

        _serial++;
        for (int copy = 0; copy < CommitCopies; copy++)
        {
            if (!_word.WriteCommit(TakeWord(), _sector, _runSectors, _serial))
            {
                return false;
            }

            _keptSector = _sector;
            _keptSectors = _runSectors;
            _keptWords = _usedWords;
        }

        _isUnsaved = false;
        _failedRuns = 0;
        return true;
    }

    private int TakeWord()
    {
        _freeWords--;
        return _sector * _flash.SectorWords + _usedWords++;
    }

    private void GiveUpRun()
    {
        _erasesLeft = 0;
        _freeWords = 0;
        HasFailed = ++_failedRuns >= _flash.Sectors / _runSectors;
    }
}
