using System.Text.Json;

namespace Lekha.Tests.Cli;

public sealed class CommandTests : IDisposable
{
    private readonly Sandbox sandbox = new();

    [Fact]
    public void JSON_Lines_output_has_the_promised_shape()
    {
        static IEnumerable<string> Keys(JsonElement element) => element.EnumerateObject().Select(member => member.Name);
        var page = sandbox
            .LekhaWithInput(File.ReadAllBytes(Places.Sample("note.inkml")), "read", "-", "--format", "jsonl")
            .Succeeded()
            .JsonLines.Single();
        Assert.Equal(Inks.Note, page.GetProperty("text").GetString());
        Assert.Equal(["text", "confidence", "candidates", "lines", "source"], Keys(page));
        Assert.Equal(["text", "score"], Keys(page.GetProperty("candidates")[0]));
        Assert.Equal(["text", "confidence", "box", "words"], Keys(page.GetProperty("lines")[0]));
        Assert.Equal(["text", "confidence", "candidates", "box", "strokes"], Keys(page.GetProperty("lines")[0].GetProperty("words")[0]));
    }

    [Fact]
    public void One_bad_sample_or_file_does_not_stop_the_batch()
    {
        var good = File.ReadAllText(sandbox.Save("good.jsonl", new Sample(Inks.Write("hello"))));
        var run = sandbox.Lekha(
            "read",
            sandbox.Save("mixed.jsonl", good + "{\"strokes\":7}\n" + good),
            sandbox.PathOf("gone.xopp"),
            sandbox.PathOf("good.jsonl"),
            "--format",
            "jsonl"
        );
        run.Failed("mixed.jsonl, line 2");
        run.Failed("gone.xopp: no such file");
        Assert.Equal(["hello", "", "hello", "", "hello"], run.JsonLines.Select(line => line.GetProperty("text").GetString()));
        Assert.True(run.JsonLines[1].TryGetProperty("error", out _));
    }

    [Fact]
    public void A_folder_is_read_in_natural_order_and_other_files_are_passed_over()
    {
        sandbox.Save("আমার নোট/page 10.jsonl", new Sample(Inks.Write("last")));
        sandbox.Save("আমার নোট/page 2.jsonl", new Sample(Inks.Write("first")));
        sandbox.Save("আমার নোট/readme.md", "# Notes");
        var run = sandbox.Lekha("read", sandbox.PathOf("আমার নোট")).Succeeded();
        Assert.Equal("first\nlast\n", run.Output);
        Assert.Contains("readme.md", run.Messages);
    }

    [Fact]
    public void Output_is_whole_or_absent_and_never_over_an_input()
    {
        var (note, old) = (sandbox.Save("note.jsonl", new Sample(Inks.Write("hello"))), sandbox.Save("old.pdf", "old"));
        sandbox.Lekha("read", note, "-o", note).Failed("overwrite an input");
        sandbox.Lekha("read", sandbox.PathOf("gone"), "-o", old).Failed("nothing was written");
        Assert.Equal("old", File.ReadAllText(old));
        Assert.Equal(2, Directory.GetFiles(sandbox.Folder).Length);
    }

    [Theory]
    [InlineData("reed x", "Did you mean read?")]
    [InlineData("read x --langauge bn", "Did you mean --lang?")]
    [InlineData("read x --lang fr", "'bn'")]
    [InlineData("read x --threads 0", "from 1 to")]
    [InlineData("read x --model ellipse", "lekha train")]
    [InlineData("train --method moments --variant best -o x", "paper-63")]
    [InlineData("serve --urls https://localhost", "proxy")]
    public void A_mistake_gets_a_hint(string command, string hint) => sandbox.Lekha(command.Split(' ')).Failed(hint);

    [Fact]
    public void Every_command_has_examples_in_its_help()
    {
        void Check(string[] command)
        {
            var help = sandbox.Lekha([.. command, "--help"]).Succeeded().Output;
            Assert.Contains("Examples:", help);
            var below = help.ReplaceLineEndings("\n")
                .Split("\nCommands:\n")
                .Skip(1)
                .SelectMany(list => list.Split('\n'))
                .Where(line => line is [' ', ' ', not ' ', ..]);
            Assert.All(below, line => Check([.. command, line.Trim().Split(' ')[0]]));
        }

        Check([]);
    }

    [Fact]
    public void Eval_counts_errors_and_draws_them_with_labels_as_text()
    {
        var data = sandbox.Save(
            "data.jsonl",
            new Sample(Inks.Write("good day"), "good  day"),
            new Sample(Inks.Write("cat"), "<b>"),
            new Sample(Inks.Write("yes, no"), "yes , no")
        );
        var report = sandbox.Lekha("eval", data, "--format", "json").Succeeded().JsonLines[0];
        Assert.Equal(3 / 17.0, report.GetProperty("cer").GetDouble());
        Assert.Contains("CER", sandbox.Lekha("eval", data, "-o", sandbox.PathOf("report.html")).Output);
        Assert.Matches("(?s)<svg.*&lt;b&gt;", File.ReadAllText(sandbox.PathOf("report.html")));
    }

    [Fact]
    public void Compare_prints_a_row_for_each_variant() =>
        Assert.Matches(
            @"^Variant +Accuracy\ncourse +\d+\.\d\d%\npaper +\d+\.\d\d%\n$",
            sandbox.Lekha("compare", Places.Sample("capitals.jsonl"), "--shots", "2", "--method", "skeleton").Succeeded().Output
        );

    [Fact]
    public void A_closed_pipe_ends_the_run_quietly()
    {
        Assert.SkipWhen(OperatingSystem.IsWindows(), "Windows has no SIGPIPE.");
        using var process = sandbox.Start(
            "read",
            sandbox.Save("many.jsonl", Inks.Letters("A", 2_000)),
            "--mode",
            "char",
            "--format",
            "jsonl"
        );
        process.StandardOutput.ReadLine();
        process.StandardOutput.Close();
        process.WaitForExit();
        Assert.Equal((141, ""), (process.ExitCode, process.StandardError.ReadToEnd()));
    }

    public void Dispose() => sandbox.Dispose();
}
