using Lekha.Methods.Skeleton;

namespace Lekha.Server;

/// <summary>A model of each classic method for the Methods page, so that it works before anyone has taught anything.</summary>
internal sealed class MethodModels(ServerSettings settings)
{
    /// <summary>No one's ink may ship, so the templates are the skeleton dictionary's own letter models.</summary>
    private static readonly Lazy<ClassicModel[]> BuiltIn = new(() =>
        [
            Shipped("ellipse-capitals.lkm"),
            Shipped("moments-capitals.lkm"),
            ClassicModel.SkeletonCapitals,
            ClassicMethod.Templates.Train(CapitalsDictionary.Letters, "paper"),
        ]
    );

    /// <summary>The model, and where it came from, in words for the user.</summary>
    public (ClassicModel Model, string Source) For(ClassicMethod method) =>
        settings.Models.FirstOrDefault(model => model.Method == method) is { } given
            ? (given, "this server's model")
            : (BuiltIn.Value.First(model => model.Method == method), "the built-in model of A to Z");

    private static ClassicModel Shipped(string name)
    {
        using var stream = typeof(MethodModels).Assembly.GetManifestResourceStream(name)!;
        return ClassicModel.Load(stream);
    }
}
