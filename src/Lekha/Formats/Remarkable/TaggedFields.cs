namespace Lekha.Formats;

/// <summary>The name of an item in a version 6 page: its author, and a counter.</summary>
internal readonly record struct ItemId(byte Author, long Counter);

/// <summary>The fields of a block of version 6. Each has a tag with its number and its size, so unknown ones can be passed over.</summary>
internal sealed class TaggedFields
{
    private const int Block = 0xC,
        Id = 0xF;

    private readonly List<(long Number, ReadOnlyMemory<byte> Value)> fields = [];

    public TaggedFields(ByteCursor cursor)
    {
        while (!cursor.IsAtEnd)
        {
            var tag = cursor.Varying();
            if ((tag & 0xF) is not (1 or 4 or 8 or Block or Id))
            {
                // Newer firmware appends data of other kinds, after all that is needed here.
                break;
            }

            fields.Add(
                (
                    tag >> 4,
                    cursor.Take(
                        (tag & 0xF) switch
                        {
                            Block => cursor.Count(),
                            Id => IdLength(cursor.Rest),
                            var size => size,
                        }
                    )
                )
            );
        }
    }

    /// <summary>Every field, for a list whose items share a number.</summary>
    public IEnumerable<TaggedFields> Items => fields.Select(entry => new TaggedFields(new ByteCursor(entry.Value)));

    public bool Has(int number) => fields.Exists(entry => entry.Number == number);

    /// <summary>Reading from an absent field fails as a cut file does.</summary>
    public ByteCursor Value(int number) => new(fields.Find(entry => entry.Number == number).Value);

    public TaggedFields Inner(int number) => new(Value(number));

    public ItemId IdOf(int number)
    {
        var value = Value(number);
        return new ItemId(value.Byte(), value.Varying());
    }

    private static int IdLength(ReadOnlyMemory<byte> start)
    {
        var cursor = new ByteCursor(start);
        cursor.Byte();
        cursor.Varying();
        return start.Length - cursor.Rest.Length;
    }
}
