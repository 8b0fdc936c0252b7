namespace Lekha.Translation;

/// <summary>Turns text in one language into another. An implementation must be thread-safe.</summary>
public interface ITranslator
{
    /// <summary>What to call its work beside the original, so that a reader knows how far to trust it.</summary>
    string Name { get; }

    /// <summary>Translates a text.</summary>
    /// <param name="text">Its line breaks are kept.</param>
    /// <param name="source">The code of its language, such as <c>bn</c>.</param>
    /// <param name="target">The code of the wanted language, such as <c>zh</c>.</param>
    /// <param name="cancellation">Ends the wait for a server.</param>
    /// <exception cref="TranslationException">It cannot be done; the message says why.</exception>
    Task<string> TranslateAsync(string text, string source, string target, CancellationToken cancellation = default);
}
