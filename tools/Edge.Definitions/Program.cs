using Edge.Definitions;

if (args is not [string folder] || !Directory.Exists(folder))
{
    Console.Error.WriteLine("Usage: dotnet run --project tools/Edge.Definitions -- DOCS_FOLDER");
    return 2;
}

foreach ((string name, string text) in DefinitionFiles.All)
{
    string path = Path.Join(folder, name);
    Directory.CreateDirectory(Path.GetDirectoryName(path)!);
    File.WriteAllText(path, text);
}

return 0;
