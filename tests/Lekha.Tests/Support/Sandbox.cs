using System.Diagnostics;
using System.Globalization;
using System.Text;
using System.Text.Json;
using Lekha.Cli;
using Lekha.Documents;
using Lekha.Formats;

namespace Lekha.Tests.Support;

internal sealed record Run(int Code, string Output, string Messages)
{
    public List<JsonElement> JsonLines =>
        [.. Output.Split('\n', StringSplitOptions.RemoveEmptyEntries).Select(line => JsonElement.Parse(line))];

    public Run Succeeded()
    {
        Assert.True(Code == 0, $"exit code {Code}: {Messages}");
        return this;
    }

    public void Failed(string cause)
    {
        Assert.Equal(2, Code);
        Assert.Contains(cause, Messages);
        Assert.DoesNotContain("   at ", Messages);
    }
}

/// <summary>A temporary folder with a home of its own, in which the command runs.</summary>
internal sealed class Sandbox : IDisposable
{
    public Sandbox() => Variables["LEKHA_HOME"] = PathOf("home");

    public string Folder { get; } = Directory.CreateTempSubdirectory("lekha-test-").FullName;

    public Dictionary<string, string> Variables { get; } = [];

    /// <summary>Runs a program to its end, and returns its output.</summary>
    public static string Execute(string program, params string[] arguments)
    {
        using var process = Process.Start(
            new ProcessStartInfo(program, arguments)
            {
                RedirectStandardOutput = true,
                RedirectStandardError = true,
                WorkingDirectory = Path.GetTempPath(),
            }
        )!;
        var (output, errors) = (process.StandardOutput.ReadToEndAsync(), process.StandardError.ReadToEndAsync());
        process.WaitForExit();
        Assert.True(process.ExitCode == 0, $"{program}: {errors.Result}");
        return output.Result;
    }

    public string PathOf(string name) => Path.Combine(Folder, name);

    public string Save(string name, byte[] content)
    {
        Directory.CreateDirectory(Path.GetDirectoryName(PathOf(name))!);
        File.WriteAllBytes(PathOf(name), content);
        return PathOf(name);
    }

    public string Save(string name, string text) => Save(name, Encoding.UTF8.GetBytes(text));

    public string Save(string name, params IEnumerable<Sample> samples)
    {
        using var stream = new MemoryStream();
        samples.ToList().ForEach(sample => InkWriters.WriteJsonLine(stream, sample, ImageCodec.EncodePng));
        return Save(name, stream.ToArray());
    }

    public Run Lekha(params string[] arguments) => LekhaWithInput([], arguments);

    public Run LekhaWithInput(byte[] input, params string[] arguments)
    {
        CultureInfo.CurrentCulture = CultureInfo.InvariantCulture;
        using var output = new MemoryStream();
        using var messages = new StringWriter();
        var code = LekhaCommand.Run(arguments, new Terminal(new MemoryStream(input), output, messages, Variables.GetValueOrDefault));
        return new Run(code, Encoding.UTF8.GetString(output.ToArray()), messages.ToString());
    }

    /// <summary>Starts the command as a process of its own.</summary>
    public Process Start(params string[] arguments)
    {
        var start = new ProcessStartInfo("dotnet", [typeof(LekhaCommand).Assembly.Location, .. arguments])
        {
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        };
        Variables.ToList().ForEach(variable => start.Environment[variable.Key] = variable.Value);
        return Process.Start(start)!;
    }

    public void Dispose() => Directory.Delete(Folder, recursive: true);
}
