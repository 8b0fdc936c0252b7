using System.Diagnostics;
using System.Text;
using Microsoft.Win32.SafeHandles;

namespace Lekha.Cli;

/// <summary>The process's streams and environment, so that tests can run a command with their own.</summary>
internal sealed class Terminal(
    Stream input,
    Stream output,
    TextWriter messages,
    Func<string, string?> environment,
    bool showsProgress = false
)
{
    private readonly Stopwatch clock = Stopwatch.StartNew();
    private TimeSpan nextProgress = TimeSpan.FromSeconds(1);
    private int progressLength;
    private long samples;

    public Stream Input => input;

    public Stream Output => output;

    /// <summary>Whether any input was reported as unusable.</summary>
    public bool HasFailed { get; private set; }

    /// <summary>Whether a person is looking at standard output.</summary>
    public bool IsScreen { get; private init; }

    private bool HasKeyboard { get; init; }

    public static Terminal OfProcess()
    {
        if (OperatingSystem.IsWindows())
        {
            Console.OutputEncoding = Encoding.UTF8;
        }

        var messages = new StreamWriter(Console.OpenStandardError(), new UTF8Encoding()) { AutoFlush = true };
        return new Terminal(
            Console.OpenStandardInput(),
            OpenOutput(),
            messages,
            Environment.GetEnvironmentVariable,
            !Console.IsErrorRedirected
        )
        {
            IsScreen = !Console.IsOutputRedirected,
            HasKeyboard = !Console.IsInputRedirected,
        };
    }

    /// <summary>A file's content must not be able to move the cursor or recolour the terminal.</summary>
    public static string Harmless(string text) =>
        string.Concat(text.Select(character => char.IsControl(character) && character is not ('\n' or '\t') ? '\uFFFD' : character));

    public string? Variable(string name) => environment(name) is { Length: > 0 } value ? value : null;

    /// <summary>Writes lines to standard output, each as soon as it is made.</summary>
    public void Print(IEnumerable<string> lines)
    {
        foreach (var line in lines)
        {
            ClearProgress();
            output.Write(Encoding.UTF8.GetBytes(Harmless(line) + "\n"));
        }
    }

    public void Say(string message)
    {
        ClearProgress();
        messages.Write(Harmless(message) + "\n");
    }

    /// <summary>Reads a line without showing it; null when nobody is at the keyboard.</summary>
    public string? AskSecret(string prompt)
    {
        if (!HasKeyboard)
        {
            return null;
        }

        messages.Write(prompt);
        var secret = "";
        for (ConsoleKeyInfo key; (key = Console.ReadKey(intercept: true)).Key != ConsoleKey.Enter;)
        {
            secret = key.Key == ConsoleKey.Backspace ? secret[..Math.Max(secret.Length - 1, 0)] : secret + key.KeyChar;
        }

        messages.Write('\n');
        return secret;
    }

    public void Fail(string message)
    {
        HasFailed = true;
        Say($"lekha: {message}");
    }

    /// <summary>Shown only to a person, and only once the run has taken a second.</summary>
    public void Progress(string place)
    {
        samples++;
        if (showsProgress && clock.Elapsed >= nextProgress)
        {
            ClearProgress();
            var text = Harmless(
                $"{samples:N0} samples, {samples / clock.Elapsed.TotalSeconds:N0} a second: {place[Math.Max(place.Length - 44, 0)..]}"
            );
            messages.Write(text);
            (progressLength, nextProgress) = (text.Length, clock.Elapsed + TimeSpan.FromSeconds(0.1));
        }
    }

    public void ClearProgress()
    {
        if (progressLength > 0)
        {
            messages.Write($"\r{new string(' ', progressLength)}\r");
            progressLength = 0;
        }
    }

    /// <summary>The console's own stream ignores a closed pipe, and `lekha read big.jsonl | head` would read on to the end.</summary>
    private static Stream OpenOutput() =>
        !OperatingSystem.IsWindows()
        && Console.IsOutputRedirected
        && new FileStream(new SafeFileHandle(1, ownsHandle: false), FileAccess.Write, 0) is { CanSeek: false } pipe
            ? pipe
            : Console.OpenStandardOutput();
}
