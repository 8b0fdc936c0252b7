using Lekha.Language;

namespace Lekha.Training.Language;

/// <summary>The two character n-gram models that every language has.</summary>
internal static class CharacterModels
{
    /// <summary>An unknown word is spelled like the lexicon's words taken once each, not like the commonest ones.</summary>
    public static NgramModel Spelling(Lexicon lexicon, IEnumerable<string> words)
    {
        var counter = new NgramCounter();
        foreach (var word in words.Where(word => !word.Contains('\'')))
        {
            var history = LanguageModel.History.Of(LanguageModel.WordEdge);
            foreach (var letter in word.Select(letter => lexicon.Letters.IndexOf(letter)).Append(LanguageModel.WordEdge))
            {
                counter.Add(letter, history[..3]);
                history.Push(letter);
            }
        }

        return counter.Estimate(most: 40_000, smoothing: 12);
    }

    public static NgramModel Shapes(IEnumerable<string> lines)
    {
        var counter = new NgramCounter();
        foreach (var line in lines)
        {
            var history = LanguageModel.History.Of(TextShape.Edge);
            foreach (var character in line + TextShape.Edge)
            {
                if (TextShape.Next(character, history[0], history[1]) is { } symbol)
                {
                    counter.Add(symbol, history);
                    history.Push(symbol);
                }
            }
        }

        return counter.Estimate(most: 12_000, smoothing: 8);
    }
}
