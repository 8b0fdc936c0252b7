using Lekha.Store;
using Lekha.Translation;

namespace Lekha.Server;

/// <summary>What the operator chooses.</summary>
/// <param name="Urls">Where to listen.</param>
/// <param name="Database">Where users' data is.</param>
internal sealed record ServerSettings(IReadOnlyList<string> Urls, Database Database)
{
    /// <summary>Names by which the server is reached, beside those in <see cref="Urls"/>, localhost and any IP address.</summary>
    public IReadOnlyList<string> Hosts { get; init; } = [];

    /// <summary>Whether to believe the last X-Forwarded-For and X-Forwarded-Proto.</summary>
    public bool IsBehindProxy { get; init; }

    /// <summary>Whether even recognition needs an account.</summary>
    public bool RequiresAccount { get; init; }

    public bool AllowsRegistration { get; init; } = true;

    /// <summary>From one address; twice as many may come in a burst.</summary>
    public int RequestsPerSecond { get; init; } = 200;

    /// <summary>For the Methods page, in place of the built-in ones.</summary>
    public IReadOnlyList<ClassicModel> Models { get; init; } = [];

    public ITranslator Translator { get; init; } = Glossary.BuiltIn;
}
