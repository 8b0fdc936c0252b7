namespace Lekha.Language;

/// <summary>What language adds to the network's score of a text. With no model and no words it only rules out malformed text.</summary>
internal sealed class TextScorer(LanguageModel? model, UserWords? words)
{
    /// <summary>Chosen on the dev sets. The reward offsets the model's cost of every character, which would favour short text.</summary>
    private const float ModelWeight = 0.8f,
        CharacterReward = 1.3f;

    private const float Malformed = -1e6f;

    public static State LineStart => new(LanguageModel.LineStart, default, ' ', 0, 0);

    public State Append(in State state, char character)
    {
        if (!Orthography.Allows(state.Last, character) || state.Score == Malformed)
        {
            return state with { Score = Malformed };
        }

        var language = model?.Append(state.Language, character) ?? state.Language;
        var user = words?.Append(state.User, character) ?? state.User;
        var length = state.Length + 1;
        return new State(
            language,
            user,
            character,
            length,
            user.Bonus + (model is null ? 0 : ModelWeight * language.LogProbability + CharacterReward * length)
        );
    }

    public State Append(State state, string text)
    {
        foreach (var character in text)
        {
            state = Append(state, character);
        }

        return state;
    }

    internal readonly record struct State(LanguageModel.State Language, UserWords.State User, char Last, int Length, float Score);
}
