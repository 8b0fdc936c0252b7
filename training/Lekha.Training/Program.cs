using System.CommandLine;
using Lekha;
using Lekha.Characters;
using Lekha.Imaging;
using Lekha.Strokes;
using Lekha.Training;
using Lekha.Training.Characters;
using Lekha.Training.Fitting;
using Lekha.Training.ImageLines;
using Lekha.Training.Language;
using Lekha.Training.PenLines;
using Lekha.Training.Torch;
using TorchSharp;

var data = new Option<string>("--data") { Description = "The folder of data sets", Required = true };
var folder = new Option<string>("--out")
{
    Description = "Where the checkpoint and the model go; a run goes on from a checkpoint there",
    Required = true,
};
var sources = new Option<string>("--sources") { Description = "The folder that fetch-sources filled", Required = true };
var rounds = new Option<int?>("--rounds") { Description = "The length of the run [default: that of the shipped model]" };
var seed = new Option<int>("--seed") { DefaultValueFactory = _ => 1 };
var threads = new Option<int>("--threads") { DefaultValueFactory = _ => 1 };

var root = new RootCommand("Trains Lekha's models.")
{
    Trainer("pen-lines", "The network that reads a line of English pen writing", 70, settings => new PenLineTrainer(settings).Run()),
    Trainer("latin", "The network that reads a Latin character", 24, settings =>
        new GlyphTrainer<LatinCourse>(new LatinCourse(settings.Data), settings).Run()
    ),
    Trainer("scripts", "The network that reads Bengali and Devanagari characters, and compares the letters of any alphabet", 30, settings =>
        new GlyphTrainer<ScriptsCourse>(new ScriptsCourse(settings.Data), settings).Run()
    ),
    Trainer(
        "image-lines",
        "The network that reads an image of a line in any of the three scripts",
        35,
        settings => new ImageLineTrainer(settings).Run(),
        sources
    ),
    Job("languages", "The three language models", [data, sources, folder], parsed =>
    {
        foreach (var script in Script.All)
        {
            var model =
                script == Script.Latin
                    ? new EnglishBuilder(new EnglishSources(parsed.GetRequiredValue(sources), parsed.GetRequiredValue(data))).Build()
                    : new IndicBuilder(parsed.GetRequiredValue(sources), script).Build();
            using var file = File.Create(Path.Combine(parsed.GetRequiredValue(folder), script.Name + ".lkl"));
            model.Save(file);
        }
    }),
    Job("glossary", "The table for word-by-word translation", [sources, folder], parsed =>
        File.WriteAllLines(
            Path.Combine(parsed.GetRequiredValue(folder), "glossary.tsv"),
            GlossaryBuilder.Build(parsed.GetRequiredValue(sources))
        )
    ),
    Job("signatures", "Prints the weights that score a signature, and their error rates on unseen signers", [data], parsed =>
        SignatureFitter.Run(parsed.GetRequiredValue(data))
    ),
    Job("confidence", "Prints the weights that give a word its confidence", [data], parsed =>
        ConfidenceFitter.Run(parsed.GetRequiredValue(data))
    ),
    Job("reference", "The network and outputs against which the engine's layers are tested", [folder], parsed =>
        ReferenceNetwork.Save(parsed.GetRequiredValue(folder))
    ),
    Job("race", "Prints the time of each network's forward pass in the engine and in libtorch", [], _ => Race()),
    Job("preview", "A picture of synthetic lines as the image-line network sees them, preview.png", [data, sources, folder, seed], parsed =>
        LinePreview.Save(
            new RunSettings(
                parsed.GetRequiredValue(data),
                parsed.GetRequiredValue(folder),
                0,
                parsed.GetValue(seed),
                parsed.GetRequiredValue(sources)
            )
        )
    ),
};
return root.Parse(args).Invoke();

Command Trainer(string name, string description, int usualRounds, Action<RunSettings> train, params Option[] more) =>
    Job(name, description, [data, folder, rounds, seed, threads, .. more], parsed =>
    {
        TorchRuntime.Start(parsed.GetValue(threads));
        torch.manual_seed(parsed.GetValue(seed));
        train(
            new RunSettings(
                parsed.GetRequiredValue(data),
                parsed.GetRequiredValue(folder),
                parsed.GetValue(rounds) ?? usualRounds,
                parsed.GetValue(seed),
                more.Length > 0 ? parsed.GetRequiredValue(sources) : ""
            )
        );
    });

static void Race()
{
    const torch.ScalarType Exact = torch.ScalarType.Float32;
    TorchRuntime.Start(1);
    Console.WriteLine("| Network | Lekha | libtorch | Times as fast |\n|---|---|---|---|");
    Console.WriteLine(ForwardRace.Run("pen-lines, 30 characters", PenLineTrainer.Build(Exact), 560, 1, PenLineFeatures.Channels));
    Console.WriteLine(ForwardRace.Run("image-lines, 30 characters", ImageLineTrainer.Build(Exact), 400, LineImage.Height, 1));
    foreach (
        var (name, layers, input) in new[]
        {
            ("latin", LatinCourse.Layers(95), GlyphInput.Latin),
            ("scripts", ScriptsCourse.Layers(146), GlyphInput.Scripts),
        }
    )
    {
        Console.WriteLine(ForwardRace.Run(name, new TrainableNetwork(Exact, layers), input.Frame.Size, input.Frame.Size, input.Channels));
    }
}

static Command Job(string name, string description, Option[] options, Action<ParseResult> run)
{
    var command = new Command(name, description);
    Array.ForEach(options, command.Add);
    command.SetAction(run);
    return command;
}
