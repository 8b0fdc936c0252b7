namespace Lekha;

/// <summary>
/// A file, stream or sample cannot be used. This is the one exception that bad input causes; its message names the
/// input and the cause, and is fit to show to a user. Misuse of the API throws the usual argument exceptions.
/// </summary>
public sealed class InvalidInputException : Exception
{
    /// <summary>Creates the exception.</summary>
    public InvalidInputException(string message, Exception? innerException = null)
        : base(message, innerException) { }

    /// <summary>Whether the input is no handwriting at all, and not a damaged file of some known format.</summary>
    internal bool IsForeign { get; private init; }

    internal static InvalidInputException Foreign(string message) => new(message) { IsForeign = true };

    /// <summary>The exception to show for one that bad data or a failing disk caused; null for any other.</summary>
    internal static InvalidInputException? From(Exception error) =>
        error switch
        {
            InvalidInputException fault => fault,
            InvalidDataException => new InvalidInputException("the compressed data is damaged or cut short", error),
            EndOfStreamException => new InvalidInputException("the file is cut short", error),
            IOException => new InvalidInputException(error.Message, error),
            _ => null,
        };

    /// <summary>Does some work, and puts the file or line that it concerns in front of any fault's message.</summary>
    internal static T Naming<T>(string place, Func<T> work)
    {
        try
        {
            return work();
        }
        catch (Exception error) when (From(error) is { } fault)
        {
            throw new InvalidInputException($"{place}: {fault.Message}", fault.InnerException) { IsForeign = fault.IsForeign };
        }
    }
}
