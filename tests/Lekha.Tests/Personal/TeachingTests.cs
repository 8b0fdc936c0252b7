namespace Lekha.Tests.Personal;

public class TeachingTests
{
    /// <summary>A made-up alphabet of three letters, whose labels are any text.</summary>
    private static readonly (string Label, string Path)[] Runes =
    [
        ("fehu", "M0 0V40M0 12L16 2M0 24L16 14"),
        ("ᛞ", "M0 0V40L30 0V40Z"),
        ("../../up", "M0 14L12 0L24 14M12 0V40"),
    ];

    [Fact]
    public void A_taught_form_wins_at_once_and_other_letters_are_unharmed()
    {
        var recognizer = Inks.Characters(profile: new Profile(Inks.Letters("7", 3).Select(sample => sample with { Label = "é" })));
        Assert.Equal("é", recognizer.Read(Inks.Write("7", 9)).Text);
        Assert.All("ABEGR24", letter => Assert.Equal($"{letter}", recognizer.Read(Inks.Write($"{letter}", 9)).Text));
    }

    [Fact]
    public void Size_tells_a_small_letter_from_its_capital()
    {
        Sample Sized(string label, int seed) => new(Inks.Write("C", seed).Moved(0, 0, label == "c" ? 0.5 : 1), label);
        var recognizer = Inks.Characters(
            profile: new Profile(Enumerable.Range(1, 3).SelectMany(seed => new[] { Sized("c", seed), Sized("C", seed) }))
        );
        Assert.All(["c", "C"], label => Assert.Equal(label, recognizer.Read(Sized(label, 9).Writing).Text));
    }

    [Fact]
    public void A_taught_word_joins_the_lexicon()
    {
        var (ink, taught) = (Inks.Write("ask Zorvu"), new Profile([new Sample(Inks.Write("a"), "Dear Zorvu,")]));
        double Confidence(Profile? profile) =>
            Recognizer
                .Create("en", new RecognizerOptions { Profile = profile })
                .Read(ink)
                .Candidates.FirstOrDefault(other => other.Text == "ask Zorvu")
                .Score;
        Assert.True(Confidence(taught) > Confidence(null));
    }

    [Fact]
    public void A_new_alphabet_is_read_from_one_example_and_in_a_row()
    {
        using var sandbox = new Sandbox();
        sandbox
            .Lekha(
                "teach",
                sandbox.Save("runes.jsonl", Runes.Select(rune => new Sample(Inks.Path(rune.Path), rune.Label))),
                "--user",
                "../mina",
                "--alphabet",
                "../x"
            )
            .Succeeded();
        var row = new[] { 1, 0, 1 }
            .Select((rune, i) => Inks.Path(Runes[rune].Path).Turned(4).Moved(42 * i - 7 * (i / 2), 0))
            .Aggregate(Inks.And);
        Assert.Equal(
            "ᛞfehuᛞ\n",
            sandbox.Lekha("read", sandbox.Save("row.jsonl", new Sample(row)), "--alphabet", "../x").Succeeded().Output
        );
        Assert.Equal(["home", "row.jsonl", "runes.jsonl"], Directory.GetFileSystemEntries(sandbox.Folder).Select(Path.GetFileName).Order());
        sandbox.Lekha("read", sandbox.PathOf("row.jsonl"), "--alphabet", "../x", "--user", "other").Failed("no alphabet");
    }

    [Fact]
    public void Samples_are_listed_exported_imported_trained_on_and_deleted()
    {
        using var sandbox = new Sandbox();
        var (taught, exported) = (
            sandbox.Save("mine.jsonl", [.. Inks.Letters("AB", 2), new Sample(Scribe.Draw(Inks.Write("B")), "B")]),
            sandbox.PathOf("out.jsonl")
        );
        sandbox.Lekha("teach", taught, "--user", "মিনা").Succeeded();
        Assert.Contains("5 that were already known", sandbox.Lekha("teach", taught, "--user", "মিনা").Messages);
        sandbox.Lekha("samples", "export", "--user", "মিনা", "-o", exported).Succeeded();
        Assert.Equal(File.ReadAllText(taught), File.ReadAllText(exported));

        sandbox.Lekha("samples", "import", exported, "--user", "Raj").Succeeded();
        sandbox.Lekha("train", "--user", "raj", "--method", "templates", "-o", sandbox.PathOf("raj.lkm")).Succeeded();
        Assert.Equal(["A", "B"], ClassicModel.Load(sandbox.PathOf("raj.lkm")).Labels);
        sandbox.Lekha("samples", "delete", "--user", "raj").Failed("--all");
        sandbox.Lekha("samples", "delete", "--user", "raj", "--label", "A").Succeeded();
        Assert.Equal(
            ["3\tB\n", "2\tA\n3\tB\n"],
            new[] { "raj", "মিনা" }.Select(user => sandbox.Lekha("samples", "list", "--user", user).Output)
        );
    }

    [Fact]
    public void Teaching_at_once_into_a_new_home_loses_nothing()
    {
        using var sandbox = new Sandbox();
        var teachers = Enumerable
            .Range(0, 3)
            .Select(i => sandbox.Start("teach", sandbox.Save($"{i}.jsonl", Inks.Letters("A", 50, 50 * i)), "--user", "mina"))
            .ToList();
        teachers.ForEach(process => process.WaitForExit());
        Assert.All(teachers, process => Assert.True(process.ExitCode == 0, process.StandardError.ReadToEnd()));
        Assert.Equal("150\tA\n", sandbox.Lekha("samples", "list", "--user", "mina").Output);
    }

    [Fact]
    public void A_teach_that_is_killed_while_it_writes_leaves_all_or_nothing()
    {
        using var sandbox = new Sandbox();
        sandbox.Lekha("teach", sandbox.Save("first.jsonl", Inks.Letters("A", 2)), "--user", "mina").Succeeded();
        using var teacher = sandbox.Start("teach", sandbox.Save("many.jsonl", Inks.Letters("B", 6_000)), "--user", "mina");
        SpinWait.SpinUntil(() =>
            teacher.HasExited || new FileInfo(sandbox.PathOf("home/lekha.db-wal")) is { Exists: true, Length: > 200_000 }
        );
        teacher.Kill();
        teacher.WaitForExit();
        Assert.Matches("^2\tA\n(6000\tB\n)?$", sandbox.Lekha("samples", "list", "--user", "mina").Succeeded().Output);
    }

    [Fact]
    public void A_damaged_database_is_named()
    {
        using var sandbox = new Sandbox();
        sandbox.Save("home/lekha.db", "This is not a database, though it is long enough to be taken for the header of one. Nor is this.");
        sandbox.Lekha("samples", "list", "--user", "mina").Failed("lekha.db");
    }
}
