using System.Text;

namespace Lekha.Formats;

/// <summary>The typed text of a version 6 page: runs of characters, each inserted after the character that it names.</summary>
internal sealed class RemarkableText
{
    /// <summary>In pixels. The file has no layout; these are the measures of a plain paragraph, which is taken not to wrap.</summary>
    private const double LineHeight = 70,
        FontSize = 32,
        AnchorAbove = 88;

    private const int MostCharacters = 1_000_000;

    private readonly Dictionary<ItemId, double> heights = [];
    private readonly List<TypedText> paragraphs = [];

    public RemarkableText(TaggedFields block)
    {
        var (origin, line) = (block.Value(3), new StringBuilder());
        var (left, top) = (origin.Double(), origin.Double());
        foreach (var (id, character) in Characters(block.Inner(2).Inner(1).Value(1)).Append((default, "\n")))
        {
            if (character == "\n")
            {
                paragraphs.Add(TypedText.At(line.ToString(), left, top - FontSize, FontSize));
                (line, top) = (line.Clear(), top + LineHeight);
            }
            else
            {
                line.Append(character);
            }

            heights[id] = top - AnchorAbove;
        }
    }

    public IEnumerable<TypedText> Paragraphs => paragraphs;

    /// <summary>How far down a group is moved by the character that it is anchored to.</summary>
    public double HeightOf(ItemId anchor) => heights.GetValueOrDefault(anchor);

    /// <summary>In reading order. A deleted character or a mark of style is empty, but others may still name it.</summary>
    private static IEnumerable<(ItemId Id, string Character)> Characters(ByteCursor list)
    {
        list.Varying();
        var (followers, total) = (new Dictionary<ItemId, List<(ItemId Id, string Character)>>(), 0L);
        foreach (var item in new TaggedFields(list).Items)
        {
            var (id, previous, deleted) = (item.IdOf(2), item.IdOf(3), item.Value(5).Count());
            var run = item.Has(6) ? Decode(item.Value(6)) : "";
            if ((total += run.Length + deleted + 1) > MostCharacters)
            {
                throw new InvalidInputException($"the page has more than the limit of {MostCharacters} typed characters");
            }

            foreach (
                var character in run.Length > 0
                    ? run.EnumerateRunes().Select(rune => rune.ToString())
                    : Enumerable.Repeat("", (int)Math.Max(deleted, 1))
            )
            {
                (followers[previous] = followers.GetValueOrDefault(previous) ?? []).Add((id, character));
                (previous, id) = (id, id with { Counter = id.Counter + 1 });
            }
        }

        // Of several insertions after one character, the latest comes first.
        var pending = new Stack<(ItemId Id, string Character)>([(default, "")]);
        while (pending.TryPop(out var next))
        {
            yield return next;
            followers.Remove(next.Id, out var after);
            after?.OrderBy(follower => follower.Id.Counter).ToList().ForEach(pending.Push);
        }
    }

    private static string Decode(ByteCursor value)
    {
        var length = value.Varying();
        value.Byte();
        return Encoding.UTF8.GetString(value.Take(length).Span);
    }
}
