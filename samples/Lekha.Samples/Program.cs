// Draws the files in samples/. Usage: dotnet run --project samples/Lekha.Samples -- samples
using Lekha;
using Lekha.Documents;
using Lekha.Formats;
using Lekha.Samples;

const string Note = "Budget meeting on Friday at 10\nBring the notes from last week\nand order tea for 12 people.";
const string Origin = "synthetic";

using (var writer = File.CreateText(Path.Combine(args[0], "note.inkml")))
{
    writer.Write("<!-- Synthetic handwriting, drawn by samples/Lekha.Samples. -->\n");
    InkWriters.WriteInkML(writer, new Scribe(1).Write(Note), Note);
}

File.WriteAllBytes(Path.Combine(args[0], "photo.png"), ImageCodec.EncodePng(Snapshot.Of(new Scribe(2).Write(Note))));
Save(
    "capitals.jsonl",
    Enumerable.Range(0, 3).SelectMany(seed => "ABCDEFGHIJKLMNOPQRSTUVWXYZ".Select(letter => Written($"{letter}", 100 * seed + letter)))
);
Save("bengali.jsonl", [Written("বাবা", 1)]);
Save("signatures.jsonl", Enumerable.Range(1, 5).Select(seed => Written("Lekha", seed)));
Save("signature-attempt.jsonl", [Written("Lekha", 6)]);

static Sample Written(string text, int seed) => new(new Scribe(seed).Write(text), text, Origin);

void Save(string name, IEnumerable<Sample> samples)
{
    using var file = File.Create(Path.Combine(args[0], name));
    samples.ToList().ForEach(sample => InkWriters.WriteJsonLine(file, sample, ImageCodec.EncodePng));
}
