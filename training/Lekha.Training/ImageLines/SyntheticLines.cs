using System.Numerics;
using Lekha.Imaging;
using Lekha.Language;
using Lekha.Strokes;
using Lekha.Training.PenLines;

namespace Lekha.Training.ImageLines;

/// <summary>The mix of drawn pen lines and redrawn fonts that the image-line network learns from. Not thread-safe.</summary>
internal sealed class SyntheticLines
{
    private static readonly string[] BengaliFonts =
    [
        "Ani.ttf",
        "JamrulNormal.ttf",
        "LikhanNormal.ttf",
        "Mukti.ttf",
        "Lohit-Bengali.ttf",
        "Noto*Bengali-Regular.ttf",
        "FreeSans.ttf",
        "FreeSerif.ttf",
    ];

    private static readonly string[] DevanagariFonts =
    [
        "Sarai.ttf",
        "Lohit-Devanagari.ttf",
        "chandas1-2.ttf",
        "nakula.ttf",
        "Gargi.ttf",
        "AnnapurnaSIL-Regular.ttf",
        "Noto*Devanagari-Regular.ttf",
        // Kalam is the one handwriting font, so it counts several times.
        "kalam-devanagari-300-normal.woff",
        "kalam-devanagari-300-normal.woff",
        "kalam-devanagari-400-normal.woff",
    ];

    private readonly PenCorpus pen;
    private readonly Dictionary<Script, (TextSource Texts, FontWriter[] Writers)> scripts;

    public SyntheticLines(RunSettings settings)
    {
        pen = PenCorpus.Load(settings.Data);
        var letters = new RealLetters(settings.Data);
        scripts = Script.All.ToDictionary(
            script => script,
            script =>
                (
                    new TextSource(LanguageModel.Of(script).Lexicon, script),
                    FontFiles(settings.Sources, script)
                        .Select(path => new StrokeFont(path, script))
                        .Select(font => new FontWriter(font, script, script == Script.Latin ? [] : letters.For(font, script)))
                        .ToArray()
                )
        );
    }

    /// <summary>Every character that a line may hold.</summary>
    public static string Alphabet { get; } =
        string.Concat(
            PenLineTrainer
                .Alphabet.Append(Orthography.Danda)
                .Concat(
                    Script
                        .All.Skip(1)
                        .SelectMany(script =>
                            LanguageModel
                                .Of(script)
                                .Lexicon.Letters.Concat(Enumerable.Range(script.First + 0x66, 10).Select(digit => (char)digit))
                        )
                )
        );

    public (string Label, LineImage Image) Draw(Script script, Random random)
    {
        var line =
            script == Script.Latin && random.Happens(0.8) ? pen.Draw(random, withOddities: random.Happens(0.5)) : FromFont(script, random);
        var paths = Tilt(LineNormalizer.Normalize(line.Paths), random);

        // Nobody writes narrow letters with a broad pen.
        var widestPen = Math.Clamp(
            (script == Script.Latin ? 0.22 : 0.26) * paths.Bounds().Width / Math.Max(line.Label.Length, 1),
            0.25,
            script == Script.Bengali ? 0.42 : 0.58
        );
        return (line.Label, LineImage.Of(Paper.Draw(paths, (float)widestPen, random)));
    }

    private static IEnumerable<string> FontFiles(string sources, Script script)
    {
        string[] patterns =
            script == Script.Latin ? ["*-latin-400-normal.woff"]
            : script == Script.Bengali ? [.. BengaliFonts, "*-bengali-400-normal.woff"]
            : [.. DevanagariFonts, "*-devanagari-400-normal.woff"];
        string[] folders = script == Script.Latin ? ["latin-fonts"] : ["usr/share/fonts", "indic-fonts"];
        return patterns.SelectMany(pattern =>
            folders.SelectMany(folder =>
                Directory.GetFiles(Path.Combine(sources, folder), pattern, SearchOption.AllDirectories).Order(StringComparer.Ordinal)
            )
        );
    }

    /// <summary>A short word keeps a slope that normalising cannot tell from its shape.</summary>
    private static Vector2[][] Tilt(Vector2[][] paths, Random random)
    {
        var turn = Matrix3x2.CreateRotation(random.Bell(0.03), new Vector2((float)paths.Bounds().CenterX, 0));
        return paths.Bounds().Width < 30 ? paths.Map(point => Vector2.Transform(point, turn)) : paths;
    }

    private LabelledInk FromFont(Script script, Random random)
    {
        var (texts, writers) = scripts[script];
        while (true)
        {
            var text = texts.Line(
                random,
                script == Script.Latin ? random.Next(1, 5)
                    : random.Happens(0.55) ? 1
                    : random.Next(2, 5)
            );
            if (Orthography.IsWellFormed(text) && random.Pick(writers).Write(text, random) is { } paths)
            {
                var widening = new Vector2(random.Between(1, script == Script.Bengali ? 1.5 : 1.3), 1);
                return new LabelledInk(text, InkAugmenter.Reshape(LineNormalizer.Normalize(paths).Map(point => point * widening), random));
            }
        }
    }
}
