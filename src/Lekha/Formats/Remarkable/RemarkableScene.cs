namespace Lekha.Formats;

/// <summary>A page of version 6: blocks that describe a tree of layers and groups, their strokes, and one body of typed text.</summary>
internal sealed class RemarkableScene
{
    private const byte Tree = 1,
        Group = 2,
        Line = 5,
        Text = 7;

    private readonly Dictionary<ItemId, ItemId> parents = [];
    private readonly Dictionary<ItemId, TaggedFields> groups = [];
    private readonly List<(ItemId Group, InkPoint[] Points)> lines = [];
    private readonly RemarkableText? text;

    public RemarkableScene(ByteCursor content)
    {
        while (!content.IsAtEnd)
        {
            // A block's length, a spare byte, the oldest and the own version, and its kind.
            var (length, header) = (content.Count(), content.Take(4).ToArray());
            var body = new ByteCursor(content.Take(length));
            switch (header[3])
            {
                case Tree when new TaggedFields(body) is var node:
                    parents[node.IdOf(1)] = node.Inner(4).IdOf(1);
                    break;
                case Group when new TaggedFields(body) is var group:
                    groups[group.IdOf(1)] = group;
                    break;
                case Line:
                    AddLine(new TaggedFields(body), pointSize: header[2] == 1 ? 24 : 14);
                    break;
                case Text:
                    text = new RemarkableText(new TaggedFields(body));
                    break;
            }
        }
    }

    public Ink ToInk()
    {
        var strokes = new List<Stroke>();
        foreach (var (group, points) in lines)
        {
            var around = Lineage(group).Where(groups.ContainsKey).Select(id => groups[id]).ToList();
            if (around.TrueForAll(outer => !outer.Has(3) || outer.Inner(3).Value(2).Byte() != 0))
            {
                // A group that is anchored to typed text moves with its line.
                var anchored = around.FindAll(outer => outer.Has(7) && outer.Has(10));
                var (x, y) = (
                    anchored.Sum(outer => outer.Inner(10).Value(2).Single()),
                    anchored.Sum(outer => text?.HeightOf(outer.Inner(7).IdOf(2)) ?? 0)
                );
                strokes.Add(new Stroke(points.Select(point => point with { X = point.X + x, Y = point.Y + y })));
            }
        }

        return new Ink(strokes) { Typed = [.. text?.Paragraphs ?? []] };
    }

    /// <summary>A deleted stroke keeps its place in the sequence, but has no value.</summary>
    private void AddLine(TaggedFields item, int pointSize)
    {
        if (item.Has(6))
        {
            var value = item.Value(6);
            value.Byte();
            var line = new TaggedFields(value);
            lines.AddRange(
                RemarkableFormat.Points(line.Value(1).Int32(), line.Value(5).Rest, pointSize) is { } points ? [(item.IdOf(1), points)] : []
            );
        }
    }

    private IEnumerable<ItemId> Lineage(ItemId group)
    {
        for (var depth = 0; depth < Limits.DeepestNesting; depth++)
        {
            yield return group;
            if (!parents.TryGetValue(group, out group))
            {
                break;
            }
        }
    }
}
