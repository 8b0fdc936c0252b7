namespace Lekha.Neural;

/// <summary>Layers in a row, and the label of each output. Immutable and thread-safe.</summary>
internal sealed class Network(IReadOnlyList<string> labels, IReadOnlyList<ILayer> layers)
{
    private const string Kind = "network";
    private const int Version = 1;

    public IReadOnlyList<string> Labels => labels;

    public static Network Load(Stream stream, SimdPath path = SimdPath.Fastest) =>
        ModelFile.Read(stream, Version, (kind, reader) =>
            kind == Kind
                ? new Network(reader.ReadList(reader.ReadString), reader.ReadList(() => ReadLayer(reader, path)))
                : throw new InvalidInputException($"the file holds a {kind}, not a network")
        );

    public static Network LoadShipped(string name) => ModelFile.ReadShipped(name + ".lkn", stream => Load(stream));

    /// <summary>The caller disposes of both the input and the result.</summary>
    public FeatureMap Run(FeatureMap input)
    {
        var values = layers[0].Run(input);
        for (var i = 1; i < layers.Count; i++)
        {
            using var previous = values;
            values = layers[i].Run(previous);
        }

        return values;
    }

    public void Save(Stream stream) => ModelFile.Write(stream, Kind, Version, writer =>
        {
            writer.WriteList(labels, writer.Write);
            writer.WriteList(layers, layer => layer.Write(writer));
        });

    private static ILayer ReadLayer(BinaryReader reader, SimdPath path) =>
        reader.ReadByte() switch
        {
            Convolution.Tag => Convolution.Read(reader, path),
            BidirectionalLstm.Tag => BidirectionalLstm.Read(reader, path),
            var tag => throw new InvalidInputException($"the network has a layer of unknown kind {tag}"),
        };
}
