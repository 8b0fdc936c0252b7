namespace Lekha.Translation;

/// <summary>A text could not be translated. The message gives the cause, and is fit to show to a user.</summary>
public sealed class TranslationException : Exception
{
    /// <summary>Creates the exception.</summary>
    public TranslationException(string message, Exception? innerException = null)
        : base(message, innerException) { }
}
