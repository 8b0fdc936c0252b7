namespace Lekha.Training.Characters;

/// <summary>Draws a class by the square root of its size, so that rare ones are learned and common ones do not win every tie.</summary>
internal sealed class ClassSampler
{
    private readonly List<List<Specimen>> tickets;

    public ClassSampler(List<Specimen> specimens)
    {
        var classes = specimens.GroupBy(specimen => specimen.Label).Select(group => group.ToList()).ToList();
        tickets = [.. classes.SelectMany(members => Enumerable.Repeat(members, (int)Math.Sqrt(members.Count)))];
        Labels = [.. classes.Select(members => members[0].Label)];
    }

    public IReadOnlyList<string> Labels { get; }

    public Specimen Draw(Random random) => random.Pick(random.Pick(tickets));
}
