using System.Globalization;
using Spectre.Console;
using Spectre.Console.Rendering;

namespace Edge.Cli.Shell;

/// <summary>
/// The standard streams. Lines go out as they are, never as markup and never wrapped, since they hold users' names.
/// </summary>
internal sealed class Terminal(TextWriter output, TextWriter error, Func<Stream> openInput, Func<Stream> openOutput)
{
    private const string EraseLine = "\r\e[2K";
    private const int WidthWhenRedirected = 100;

    private IAnsiConsole? _progress;

    public TextWriter Output => output;

    public TextWriter Error => error;

    public bool OutputIsScreen { get; init; }

    public bool ErrorIsScreen { get; init; }

    public static Terminal OfProcess() => new(Console.Out, Console.Error, Console.OpenStandardInput, Console.OpenStandardOutput)
    {
        OutputIsScreen = !Console.IsOutputRedirected,
        ErrorIsScreen = !Console.IsErrorRedirected,
    };

    public Stream OpenInput() => openInput();

    public Stream OpenOutput() => openOutput();

    public void Say(string line = "") => output.WriteLine(Plain(line));

    public void Show(IRenderable table) => Styled(output, OutputIsScreen).Write(table);

    /// <summary>One line on standard error, above the progress bar if there is one.</summary>
    public void Complain(string message)
    {
        string line = $"edge-ro: {Plain(message)}";
        if (_progress is null)
        {
            error.WriteLine(line);
        }
        else
        {
            _progress.Write(new ControlCode($"{EraseLine}{line}\n"));
        }
    }

    /// <summary>Runs the work under a progress bar, if standard error is a screen that can redraw one.</summary>
    public void WithProgress(string verb, Action<ProgressReport> work)
    {
        if (!ErrorIsScreen || Styled(error, isScreen: true) is not { Profile.Capabilities.Ansi: true } screen)
        {
            work((_, _) => { });
            return;
        }

        _progress = screen;
        try
        {
            screen.Progress()
                .AutoClear(true)
                .Columns(new TaskDescriptionColumn(), new ProgressBarColumn(), new PercentageColumn(), new RemainingTimeColumn())
                .Start(context =>
                {
                    ProgressTask bar = context.AddTask(verb, maxValue: 1);
                    work((count, share) => (bar.Description, bar.Value) = ($"{verb} {count:N0}", share));
                });
        }
        finally
        {
            _progress = null;
        }
    }

    private static IAnsiConsole Styled(TextWriter writer, bool isScreen)
    {
        IAnsiConsole console = AnsiConsole.Create(new AnsiConsoleSettings
        {
            Out = new AnsiConsoleOutput(writer),
            Ansi = isScreen ? AnsiSupport.Detect : AnsiSupport.No,
            ColorSystem = isScreen ? ColorSystemSupport.Detect : ColorSystemSupport.NoColors,
            Interactive = isScreen ? InteractionSupport.Yes : InteractionSupport.No,
            Enrichment = new ProfileEnrichment { UseDefaultEnrichers = false },
        });
        if (!isScreen || console.Profile.Width <= 0)
        {
            console.Profile.Width = WidthWhenRedirected;
        }

        return console;
    }

    // Escapes, line breaks and marks of direction would let a file's name redraw the screen.
    private static string Plain(string text) => string.Concat(text.Select(character => char.GetUnicodeCategory(character)
        is UnicodeCategory.Control or UnicodeCategory.Format or UnicodeCategory.LineSeparator or UnicodeCategory.ParagraphSeparator
        ? ' '
        : character));
}

/// <param name="count">How many things are done.</param>
/// <param name="share">Of the whole, 0 to 1.</param>
internal delegate void ProgressReport(int count, double share);
