namespace Lekha.Tests.Cli;

public sealed class SearchTests : IDisposable
{
    private readonly Sandbox sandbox = new();

    public SearchTests()
    {
        sandbox.Save("notes/a.jsonl", new Sample(Inks.Write("nothing here")), new Sample(Inks.Write(Inks.Note)));
        sandbox.Save("notes/other.txt", "budget meeting");
    }

    private string Notes => sandbox.PathOf("notes");

    [Theory]
    [InlineData("BUDGET Meeting", 1)]
    [InlineData("10 bring", 1)]
    [InlineData("peop*", 3)]
    public void A_hit_is_printed_as_grep_would(string query, int line) =>
        Assert.Equal(
            $"{Path.Combine(Notes, "a.jsonl")}:2:{line}:{Inks.Note.Split('\n')[line - 1]}\n",
            sandbox.Lekha("search", query, Notes).Succeeded().Output
        );

    [Theory]
    [InlineData("meeting budget")]
    [InlineData("budge")]
    public void Finding_nothing_exits_with_1(string query) => Assert.Equal(new Run(1, "", ""), sandbox.Lekha("search", query, Notes));

    [Fact]
    public void Alternatives_count_with_their_own_score()
    {
        static RecognizedWord Word(params Candidate[] candidates) => new(candidates, default, []);
        var page = new RecognizedPage([
            new RecognizedLine([
                Word(new("clay", 0.7), new("Day,", 0.2)),
                Word(new Candidate("day's", 0.9)),
                Word(new("dog", 0.99), new("day", 0.001)),
            ]),
        ]);
        Assert.Equal([0.2, 0.9], new TextQuery("day").Find(page).Select(match => match.Score));
    }

    [Fact]
    public void Hits_in_ink_and_photos_come_surest_first_and_are_drawn()
    {
        File.Copy(Places.Sample("photo.png"), Path.Combine(Notes, "photo.png"));
        var scores = sandbox
            .Lekha("search", "budget", Notes, "--format", "jsonl")
            .JsonLines.ConvertAll(hit => hit.GetProperty("score").GetDouble());
        Assert.Equal([scores.Max(), scores.Min()], scores);
        Assert.Equal(
            2,
            sandbox
                .Lekha("search", "budget", Notes, "--format", "html")
                .Output.Split("<svg")
                .Skip(1)
                .Count(picture => picture.Contains("<mark>Budget</mark>"))
        );
    }

    [Fact]
    public void The_cache_is_used_follows_the_content_and_is_rebuilt_when_damaged()
    {
        List<FileInfo> Entries() => [.. new DirectoryInfo(sandbox.PathOf("home/search-cache")).GetFiles()];
        var first = sandbox.Lekha("search", "budget", Notes).Succeeded();
        Entries().ForEach(entry => entry.LastWriteTimeUtc = DateTime.UnixEpoch);
        Assert.Equal(first, sandbox.Lekha("search", "budget", Notes));
        Assert.All(Entries(), entry => Assert.Equal(DateTime.UnixEpoch, entry.LastWriteTimeUtc));

        Entries().ForEach(entry => File.WriteAllBytes(entry.FullName, File.ReadAllBytes(entry.FullName)[..20]));
        Assert.Equal(first, sandbox.Lekha("search", "budget", Notes));
        sandbox.Save("notes/a.jsonl", new Sample(Inks.Write("all gone")));
        Assert.Equal(1, sandbox.Lekha("search", "budget", Notes).Code);
    }

    [Fact]
    public void A_damaged_note_is_reported_each_time_and_the_rest_are_searched()
    {
        sandbox.Save("notes/cut.xopp", "<xournal><page>");
        Assert.All([1, 2], _ =>
        {
            var run = sandbox.Lekha("search", "budget", Notes);
            run.Failed("cut.xopp");
            Assert.Contains("Budget meeting", run.Output);
        });
    }

    public void Dispose() => sandbox.Dispose();
}
