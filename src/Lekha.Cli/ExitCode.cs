namespace Lekha.Cli;

internal static class ExitCode
{
    public const int Success = 0;

    /// <summary>A search found nothing, or a signature was rejected.</summary>
    public const int No = 1;

    /// <summary>Bad input or usage.</summary>
    public const int BadInput = 2;

    /// <summary>What a shell reports for a program that SIGPIPE ended.</summary>
    public const int ClosedPipe = 141;
}
