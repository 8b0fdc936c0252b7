namespace Lekha.Methods.Ellipse;

internal sealed class EllipseModel(string[] labels, EllipseParts parts, KernelClassifier classifier)
    : ClassicModel(ClassicMethod.Ellipse, labels)
{
    private protected override float[] ScoreShape(Handwriting character) =>
        classifier.Score(EllipseVector.Of(EllipseFeatures.Of(((Ink)character).ToPaths()), parts));

    private protected override void Write(BinaryWriter writer)
    {
        writer.Write((byte)parts);
        classifier.Write(writer);
    }
}
