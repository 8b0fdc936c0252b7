using System.Numerics;
using System.Numerics.Tensors;
using Lekha.Characters;
using Lekha.Imaging;
using Lekha.Strokes;

namespace Lekha.Methods.Templates;

/// <summary>One character as the matchers see it. An image has no movement and no directions.</summary>
/// <param name="Shape">[16, 16], softened so that a stroke one pixel aside still counts.</param>
/// <param name="Density">[4, 4]: each zone's share of the ink.</param>
/// <param name="Movement">The pen's way.</param>
/// <param name="Directions">See <see cref="DominantPoints"/>.</param>
internal sealed record Template(float[] Shape, float[] Density, Trajectory? Movement, byte[] Directions)
{
    public const int Size = 16,
        Zones = 4;

    private static readonly GlyphFrame Frame = new(Size, 1.5f);

    public static Template Of(Handwriting character)
    {
        var shape = Frame.Render(character).Blur(0.25f);
        var density = shape.Resize(new Box(0, 0, Size, Size), Zones, Zones).Values;
        TensorPrimitives.Divide(density, density.Sum() + 1e-9f, density);
        return (character as Ink)?.ToPaths() is { } paths
            ? new Template(
                shape.Values,
                density,
                Trajectory.Of(paths),
                DominantPoints.Directions(Array.ConvertAll(paths, path => path.Thin(0.02f)))
            )
            : new Template(shape.Values, density, null, []);
    }

    public static Template Read(BinaryReader reader) =>
        new(
            reader.ReadArray<float>(),
            reader.ReadArray<float>(),
            reader.ReadArray<Vector4>() is [_, ..] steps ? new Trajectory(steps) : null,
            reader.ReadArray<byte>()
        );

    public void Write(BinaryWriter writer)
    {
        writer.WriteArray(Shape);
        writer.WriteArray(Density);
        writer.WriteArray(Movement?.Steps ?? []);
        writer.WriteArray(Directions);
    }
}
