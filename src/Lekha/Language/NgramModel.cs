using System.Numerics;

namespace Lekha.Language;

/// <summary>
/// A back-off n-gram model over any symbols, as a hash table that is used just as it is stored. A slot holds 16 bits of
/// its n-gram's hash, a cost and a back-off cost. About one look-up in 10,000 finds another n-gram's slot, which is harmless.
/// </summary>
internal sealed class NgramModel
{
    private const double Load = 0.8;

    private readonly uint[] slots;

    private NgramModel(uint[] slots) => this.slots = slots;

    /// <summary>
    /// The key of an n-gram is built from its last symbol backwards, starting from 0, so that each longer context
    /// extends the key of the shorter one.
    /// </summary>
    public static ulong Extend(ulong key, int earlierSymbol) =>
        BitOperations.RotateLeft((key + (uint)earlierSymbol + 1) * 0x9E3779B97F4A7C15, 29) * 0xBF58476D1CE4E5B9;

    public static NgramModel Build(IReadOnlyCollection<(ulong Key, float LogProbability, float LogBackOff)> ngrams)
    {
        var model = new NgramModel(new uint[(int)(ngrams.Count / Load) + 1]);
        foreach (var (key, logProbability, logBackOff) in ngrams)
        {
            model.slots[model.SlotOf(key)] = Fingerprint(key) << 16 | (uint)Cost.Encode(logProbability) << 8 | Cost.Encode(logBackOff);
        }

        return model;
    }

    public static NgramModel Read(BinaryReader reader) => new(reader.ReadArray<uint>());

    public void Write(BinaryWriter writer) => writer.WriteArray(slots);

    /// <param name="symbol">What comes next.</param>
    /// <param name="context">What came before, latest first.</param>
    /// <param name="fallback">The log probability of the symbol alone, where the table does not hold it.</param>
    public float LogProbability(int symbol, ReadOnlySpan<int> context, float fallback)
    {
        var (key, contextKey) = (Extend(0, symbol), 0UL);
        var result = slots[SlotOf(key)] is > 0 and var unigram ? Cost.Decode((byte)(unigram >> 8)) : fallback;
        foreach (var earlier in context)
        {
            (key, contextKey) = (Extend(key, earlier), Extend(contextKey, earlier));
            if (slots[SlotOf(contextKey)] is not (> 0 and var history))
            {
                break;
            }

            result = slots[SlotOf(key)] is > 0 and var ngram ? Cost.Decode((byte)(ngram >> 8)) : result + Cost.Decode((byte)history);
        }

        return result;
    }

    private static uint Fingerprint(ulong key) => Math.Max((ushort)(key >> 16), (ushort)1);

    /// <summary>The slot that holds the key, or the empty one where it would go.</summary>
    private int SlotOf(ulong key)
    {
        var (slot, fingerprint) = ((int)((key >> 32) * (ulong)slots.Length >> 32), Fingerprint(key));
        while (slots[slot] != 0 && slots[slot] >> 16 != fingerprint)
        {
            slot = slot + 1 == slots.Length ? 0 : slot + 1;
        }

        return slot;
    }
}
