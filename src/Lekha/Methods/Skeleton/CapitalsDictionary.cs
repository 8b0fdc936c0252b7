using Lekha.Formats;

namespace Lekha.Methods.Skeleton;

/// <summary>
/// The paper's dictionary of A to Z. Where its two tables and its arrays disagree, each reading that a letter can really
/// have is an entry; docs/methods/skeleton.md lists the choices.
/// </summary>
internal static class CapitalsDictionary
{
    /// <summary>The letter, its end points, its T-points, and its model as an SVG path that is 10 high.</summary>
    private static readonly (char Letter, string Ends, string Junctions, string Model)[] Table =
    [
        ('A', "3 4", "23 14", "M0 10L4 0L8 10M1.5 6.3H6.5"),
        ('B', "", "23 14", "M0 0V10H3.5C8 10 8 4.8 3.5 4.8H0M0 0H3C7 0 7 4.8 3 4.8"),
        ('C', "1 4", "", "M7.5 1.6C5 -1.5 0 0 0 5S5 11.5 7.5 8.4"),
        ('D', "", "", "M0 0V10H2.5C9 10 9 0 2.5 0Z"),
        ('E', "1 4 1234", "23", "M6.5 0H0V10H6.5M0 5H5.5"),
        ('F', "1 3 1234", "23", "M6.5 0H0V10M0 5H5.5"),
        ('G', "1 1234 4", "14", "M7.3 1.5C5 -1.5 0 0 0 5S6 12 7.5 6M4 5.6H7.6V10"),
        ('G', "1 1234 14", "14", "M7 1.5C5 -1.5 0 0 0 5S7 12 7 5.8M4 5.8H9.6"),
        ('G', "1 1234", "", "M7.3 1.5C5 -1.5 0 0 0 5S7.6 12 7.6 5.5H4"),
        ('H', "1 2 3 4", "23 14", "M0 0V10M7 0V10M0 5H7"),
        ('I', "1 2 3 4", "12 34", "M0 0H6M3 0V10M0 10H6"),
        ('I', "12 34", "", "M0 0V10"),
        ('J', "1 2 3", "12", "M1 0H8M4.8 0V7C4.8 11 0 11 0 7.5"),
        ('J', "1 3", "", "M5 0V7C5 11 0 11 0 7.5"),
        ('K', "1 2 3 4", "23 1234", "M0 0V10M6.5 0L0 6.2M2.3 4L7 10"),
        ('K', "1 2 3 4", "23", "M0 0V10M6.5 0L0 5L7 10"),
        ('L', "2 4", "", "M0 0V10H6.5"),
        ('M', "3 4", "", "M0 10V0L4.5 7L9 0V10"),
        ('M', "3 4", "", "M0 10L1.8 0L5 9L8.2 0L10 10"),
        ('N', "1 3", "", "M0 10V0L7 10V0"),
        ('O', "", "", "M4 0C-1.4 0 -1.4 10 4 10S9.4 0 4 0"),
        ('P', "3", "23", "M0 10V0H3C8 0 8 5.4 3 5.4H0"),
        ('Q', "1234 4", "4", "M4 0C-1.4 0 -1.4 9.6 4 9.6S9.4 0 4 0M4.5 6L8.6 10"),
        ('Q', "4", "4", "M4 0C-1.4 0 -1.4 9 4 9S9.4 0 4 0M6.3 7.7L9 10"),
        ('R', "3 4", "23 1234", "M0 10V0H3C8 0 8 5.2 3 5.2H0M3 5.2L7 10"),
        ('R', "3 4", "23", "M0 10V0H3C8 0 8 5.2 3 5.2H0L6.8 10"),
        ('S', "1 3", "", "M6.3 1.4C4 -1.2 0 0 0.3 2.6S6.7 5 6.7 7.4S2 11.4 0 8.4"),
        ('T', "1 2 34", "12", "M0 0H8M4 0V10"),
        ('U', "1 2 4", "14", "M0 0V6.5C0 11 6 11 7 5.5M7 0V10"),
        ('U', "1 2", "", "M0 0V6.3C0 11.2 7 11.2 7 6.3V0"),
        ('V', "1 2", "", "M0 0L4 10L8 0"),
        ('W', "1 2", "", "M0 0L2.7 10L5.5 2L8.3 10L11 0"),
        ('X', "1 2 3 4", "1234", "M0 0L7.5 10M7.5 0L0 10"),
        ('Y', "1 2 34", "1234", "M0 0L4 5L8 0M4 5V10"),
        ('Y', "1 2 3", "1234", "M0 0L4.2 5.2M7.5 0L1.3 10"),
        ('Z', "2 4", "", "M0 0H7L0 10H7"),
    ];

    /// <summary>Each entry's model as ink.</summary>
    public static IEnumerable<Sample> Letters =>
        Table.Select(row => new Sample(new Ink(SvgPath.Parse(row.Model).Select(Stroke.Through)), row.Letter.ToString()));

    public static SkeletonModel Model { get; } =
        new([.. Table.Select(row => row.Letter.ToString()).Distinct()], [.. Table.Zip(Letters, (row, letter) =>
                {
                    var drawn = new SkeletonFeatures(letter.Writing);
                    return new DictionaryEntry(
                        row.Letter - 'A',
                        QuadrantMasks.Parse(row.Ends),
                        QuadrantMasks.Parse(row.Junctions),
                        drawn.CornerPoints.Count,
                        0,
                        drawn.Course()
                    );
                })]);
}
