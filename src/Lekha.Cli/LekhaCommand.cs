using System.CommandLine;
using System.Text;
using Lekha.Cli.Commands;

namespace Lekha.Cli;

/// <summary>The tree of commands, and the one place where a fault becomes a message and an exit code.</summary>
internal static class LekhaCommand
{
    private const int BrokenPipe = 32;

    public static int Run(string[] arguments, Terminal terminal)
    {
        var root = new Command(
            "lekha",
            Usage.Describe("Reads handwriting, offline.", "read note.xopp", "search \"budget meeting\" ~/Notes", "serve")
        )
        {
            new System.CommandLine.Help.HelpOption(),
            new VersionOption(),
            new ReadCommand(terminal),
            new SearchCommand(terminal),
            new EvalCommand(terminal),
            new ConvertCommand(terminal),
            new TeachCommand(terminal),
            new SamplesCommand(terminal),
            new SignatureCommand(terminal),
            new ServeCommand(terminal),
            new UserCommand(terminal),
            new TrainCommand(terminal),
            new CompareCommand(terminal),
            new FeaturesCommand(terminal),
            new ExplainCommand(terminal),
        };
        var parsed = root.Parse(arguments is [] ? ["--help"] : arguments, new ParserConfiguration { ResponseFileTokenReplacer = null });
        if (Usage.Fault(parsed) is { } fault)
        {
            terminal.Fail(fault);
            return ExitCode.BadInput;
        }

        try
        {
            using var help = new StreamWriter(terminal.Output, new UTF8Encoding(), leaveOpen: true);
            var code = parsed.Invoke(
                new InvocationConfiguration
                {
                    Output = help,
                    EnableDefaultExceptionHandler = false,
                    ProcessTerminationTimeout = null,
                }
            );
            return terminal.HasFailed ? ExitCode.BadInput : code;
        }
        catch (IOException error) when (error.HResult == BrokenPipe)
        {
            return ExitCode.ClosedPipe;
        }
        catch (Exception error) when (error is InvalidInputException or IOException or UnauthorizedAccessException)
        {
            terminal.Fail(error.Message);
            return ExitCode.BadInput;
        }
        finally
        {
            terminal.ClearProgress();
        }
    }
}
