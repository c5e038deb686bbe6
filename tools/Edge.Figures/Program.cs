using Edge.Figures;

if (args is not ([] or ["quick"]))
{
    Console.Error.WriteLine("Usage: dotnet run -c Release --project tools/Edge.Figures [-- quick]");
    return 2;
}

FigureTables.Write(Console.Out, FigureRows.Measure(args is [] ? FigureSize.Full : FigureSize.Quick));
return 0;
