using Edge.Fuzz;
using SharpFuzz;

switch (args)
{
    case ["list"]:
        Console.WriteLine(string.Join(' ', FuzzTarget.All.Keys));
        return 0;
    case ["prepare", string name, string folder] when FuzzTarget.All.TryGetValue(name, out FuzzTarget? target):
        target.Prepare(folder);
        return 0;
    case ["run", string name] when FuzzTarget.All.TryGetValue(name, out FuzzTarget? target):
        // Out of process, so that a stack overflow or a hang is a finding and not the end of the run.
        Fuzzer.OutOfProcess.Run(input =>
        {
            using MemoryStream bytes = new();
            input.CopyTo(bytes);
            target.Check(bytes.ToArray());
        });
        return 0;
    case ["replay", string name, .. string[] files] when FuzzTarget.All.TryGetValue(name, out FuzzTarget? target):
        return Array.FindAll(files, file => !Passes(target, file)) is [] ? 0 : 1;
    default:
        Console.Error.WriteLine("Usage: Edge.Fuzz list | prepare TARGET FOLDER | run TARGET | replay TARGET FILE...");
        Console.Error.WriteLine($"The targets are {string.Join(", ", FuzzTarget.All.Keys)}.");
        return 2;
}

static bool Passes(FuzzTarget target, string file)
{
    Console.WriteLine(file);
    try
    {
        target.Check(File.ReadAllBytes(file));
        return true;
    }
    catch (Exception fault)
    {
        Console.WriteLine(fault);
        return false;
    }
}
