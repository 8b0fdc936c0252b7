using System.IO.Compression;
using Lekha.Store;
using Lekha.Tests.Server;

namespace Lekha.Tests.Project;

/// <summary>Each fixture was written by the release that brought its version, from synthetic ink. Never replace one; add the next.</summary>
public class StoredFormatTests
{
    [Theory]
    [InlineData("ellipse-v1.lkm")]
    [InlineData("moments-v1.lkm")]
    [InlineData("skeleton-v1.lkm")]
    [InlineData("templates-v1.lkm")]
    public void A_trained_model_still_reads(string fixture)
    {
        var recognizer = Inks.Characters(ClassicModel.Load(Places.Fixture(fixture)));
        Assert.Equal("ASX", string.Concat(Inks.Letters("ASX", 1, firstSeed: 50).Select(sample => recognizer.Read(sample.Writing).Text)));
    }

    [Fact]
    public void A_profile_keeps_its_ink_and_images()
    {
        using var file = File.OpenRead(Places.Fixture("profile-v1.bin"));
        var samples = Profile.Load(file).Samples;
        Assert.Equal(["ক", "dot"], samples.Select(sample => sample.Label));
        Assert.Equal([new InkPoint(1, 2, 3, 0.5), new InkPoint(4, 5, 6, 0.25)], ((Ink)samples[0].Writing).Strokes.Single().Points);
        Assert.Equal([255, 0, 255, 255], ((GrayImage)samples[1].Writing).Pixels);
    }

    [Fact]
    public void An_enrolment_still_verifies()
    {
        using var file = File.OpenRead(Places.Fixture("enrolment-v1.bin"));
        var enrolment = SignatureEnrolment.Load(file);
        Assert.Equal(
            (true, false),
            (enrolment.Verify(Inks.Write("Lekha", 6)).IsGenuine, enrolment.Verify(Inks.Write("Other", 6)).IsGenuine)
        );
    }

    [Fact]
    public async Task A_home_folder_keeps_its_account_samples_notes_and_signature()
    {
        using var sandbox = new Sandbox();
        await ZipFile.ExtractToDirectoryAsync(Places.Fixture("home-v1.zip"), sandbox.PathOf("home"), TestContext.Current.CancellationToken);
        Assert.Equal("1\tA\n", sandbox.Lekha("samples", "list", "--user", "mina").Succeeded().Output);

        await using var server = new TestServer(settings => settings with { Database = new Database(sandbox.PathOf("home")) });
        var mina = server.Visit();
        (await mina.SignInAsync("mina")).Ok();
        Assert.Equal("Plan", (await mina.GetAsync("notes?query=hello")).Json[0].GetProperty("title").GetString());
        Assert.Equal("Zorvuk", (await mina.GetAsync("words")).Json[0].GetString());
        Assert.True(
            (await mina.PostAsync("signature/verify", new { strokes = Visitor.Strokes("Lekha", 6) }))
                .Json.GetProperty("genuine")
                .GetBoolean()
        );
    }
}
