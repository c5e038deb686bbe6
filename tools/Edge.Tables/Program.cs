using Edge.Tables;

if (args is ["abel"])
{
    AbelFit.Print(Console.Out);
    return 0;
}

if (args is not [string tables] || !Directory.Exists(tables) || !File.Exists("Edge.sln"))
{
    Console.Error.WriteLine("Usage, from the root of the checkout: dotnet run --project tools/Edge.Tables -- TABLES_FOLDER|abel");
    return 2;
}

GeoidTable.Generate(tables);
GravityPacking.Generate(tables);
ClimatologyFit.Generate(tables);
BackgroundFit.Generate(tables);
return 0;
