namespace Lekha.Cli.Evaluation;

/// <summary>Labelled characters to learn from, and others to be tested on.</summary>
internal sealed record Trial(List<Sample> Taught, List<Sample> Tested)
{
    /// <summary>For each writer: the first few samples of each label against the rest.</summary>
    public static List<Trial> ForEachWriter(IEnumerable<Sample> samples, int shots) =>
        [.. samples.GroupBy(sample => sample.Writer).Select(writer => Split(writer, shots))];

    public static Trial Split(IEnumerable<Sample> samples, int shots)
    {
        var labels = samples.GroupBy(sample => sample.Label).ToList();
        return new Trial([.. labels.SelectMany(label => label.Take(shots))], [.. labels.SelectMany(label => label.Skip(shots))]);
    }

    /// <summary>The mean, over the trials, of the share of tested characters whose best candidate is right.</summary>
    public static double Accuracy(IEnumerable<Trial> trials, Func<List<Sample>, ICharacterRecognizer> learn) =>
        trials.Where(trial => trial.Tested.Count > 0).Select(trial => (double?)trial.Accuracy(learn(trial.Taught))).Average()
        ?? throw new InvalidInputException("no samples are left to test on");

    private double Accuracy(ICharacterRecognizer model)
    {
        var recognizer = Recognizer.Create(options: new RecognizerOptions { Mode = ReadingMode.Character, CharacterModel = model });
        return Tested.Average(sample => recognizer.Read(sample.Writing).Text == sample.Label ? 1 : 0);
    }
}
