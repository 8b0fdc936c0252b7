using System.Numerics;
using Lekha.Imaging;
using Lekha.Methods;
using Lekha.Methods.Ellipse;
using Lekha.Methods.Moments;
using Lekha.Methods.Skeleton;
using Lekha.Methods.Templates;

namespace Lekha.Tests.Methods;

/// <summary>Cases that can be checked on paper.</summary>
public class WorkedExamples
{
    private static readonly Box Whole = new(0, 0, 200, 200);

    [Fact]
    public void A_level_line_becomes_90_even_points_across_512()
    {
        var features = EllipseFeatures.Of(Inks.Path("M0 0L3 0").ToPaths());
        Assert.Equal(Enumerable.Range(0, 90).Select(i => i * 512f / 89), features.Path.Points.Select(point => point.X), (a, b) =>
            Math.Abs(a - b) < 0.01
        );
        Assert.Equal(256, features.Ellipse.Center.X, 0.01);
        Assert.Equal(256, features.Distances[0], 0.01);
        Assert.Equal(90, features.Counts.Sum());
        Assert.Equal(512 - 512 / 89.0, features.Chords.Sum(), 0.01);
    }

    [Theory]
    [InlineData(-4, -3, true, -36.87)]
    [InlineData(4, 3, true, -36.87)]
    [InlineData(4, -3, true, 36.87)]
    [InlineData(-4, 3, true, 36.87)]
    [InlineData(-3, -4, false, 36.87)]
    [InlineData(3, 4, false, 36.87)]
    [InlineData(3, -4, false, -36.87)]
    [InlineData(-3, 4, false, -36.87)]
    [InlineData(0, 5, false, 0)]
    public void The_tilt_lays_the_major_axis_through_the_farthest_point(float x, float y, bool isMajorX, double tilt)
    {
        var (far, near) = (new Vector2(x, y), Vector2.One);
        var ellipse = isMajorX ? new BoundingEllipse(Vector2.Zero, far, near) : new BoundingEllipse(Vector2.Zero, near, far);
        Assert.Equal(tilt, ellipse.Tilt, 0.01);
        Assert.Equal(0, Vector2.Cross(Vector2.Transform(isMajorX ? Vector2.UnitX : Vector2.UnitY, ellipse.ToPage), far), 1e-4);
    }

    [Fact]
    public void A_circle_has_a_quarter_of_its_points_in_each_quadrant() =>
        Assert.All(EllipseFeatures.Of(Inks.Path("M0 5A5 5 0 0 1 10 5A5 5 0 0 1 0 5").ToPaths()).Counts, count =>
            Assert.InRange(count, 21, 24)
        );

    [Fact]
    public void A_square_has_a_first_invariant_of_one_sixth_and_no_other()
    {
        var square = new Raster(200, 200);
        Array.Fill(square.Values, 1);
        Assert.Equal([1 / 6.0, 0, 0, 0, 0, 0, 0], HuMoments.Of(square, Whole), (a, b) => Math.Abs(a - b) < 1e-5);
    }

    [Theory]
    [InlineData(30, 0, 1, 1)]
    [InlineData(0, 0, 0.6f, 1)]
    [InlineData(0, 0.7f, 1, 1)]
    [InlineData(0, 0, 1, -1)]
    public void The_invariants_survive_shift_scale_and_rotation_and_the_seventh_flips_in_a_mirror(
        float shift,
        float turn,
        float scale,
        int mirror
    )
    {
        double[] Of(Matrix3x2 move, float size)
        {
            var image = new Raster(200, 200);
            Pen.Draw(
                image,
                [
                    [
                        .. new Vector2[] { new(-20, -40), new(-20, 40), new(35, 40), new(20, 15) }.Select(point =>
                            Vector2.Transform(point, move) + new Vector2(100)
                        ),
                    ],
                ],
                12 * size
            );
            return HuMoments.Of(image, Whole);
        }

        var expected = Of(Matrix3x2.Identity, 1);
        expected[6] *= mirror;
        var moved =
            Matrix3x2.CreateScale(scale * mirror, scale) * Matrix3x2.CreateRotation(turn) * Matrix3x2.CreateTranslation(shift, -shift);
        Assert.Equal(expected, Of(moved, scale), (a, b) => Math.Abs(a - b) < 0.06 * Math.Abs(a));
    }

    [Fact]
    public void Eigenvectors_and_the_solver_agree_with_a_two_by_two_case()
    {
        double[][] matrix =
        [
            [2, 1],
            [1, 2],
        ];
        var (eigen, solution) = (LinearAlgebra.Eigen(matrix), new double[] { 4, 5 });
        LinearAlgebra.Solve(LinearAlgebra.Cholesky(matrix), solution);
        Assert.Equal(
            [3, 1, 0.5, 1, 2],
            new[] { eigen[0].Value, eigen[1].Value, eigen[0].Vector[0] * eigen[0].Vector[1], solution[0], solution[1] }.Select(value =>
                Math.Round(value, 9)
            )
        );
    }

    [Fact]
    public void The_papers_masks_are_one_bit_a_quadrant() => Assert.Equal([1, 15, 8, 6], QuadrantMasks.Parse("1 1234 4 23"));

    [Fact]
    public void Masks_are_paired_whatever_their_order()
    {
        // Greedily, 1 takes the "any" place, and 4 is left with none.
        Assert.Equal(0, QuadrantMasks.Unpaired([1, 4, 8], [15, 1, 8]));
        Assert.Equal(2, QuadrantMasks.Unpaired([2, 4, 8], [15, 1, 8]));
    }

    [Theory]
    [InlineData("M7 0H0V10H7M0 6H6", "[1][4][4]", "[3]")]
    [InlineData("M0 0L10 10M8 0L0 8", "[1][2][3][4]", "[2]")]
    [InlineData("M0 0V10H7", "[2][4]", "none")]
    public void The_skeleton_finds_end_points_and_T_points(string letter, string ends, string junctions) =>
        Assert.All(
            new Handwriting[] { Inks.Path(letter), Scribe.Draw(Inks.Path(letter), 10, 14) }.Select(writing =>
                new SkeletonFeatures(writing).Graph
            ),
            graph =>
                Assert.Equal(
                    (ends, junctions),
                    (
                        QuadrantMasks.Format(SkeletonFeatures.Masks(graph.Ends)),
                        QuadrantMasks.Format(SkeletonFeatures.Masks(graph.Junctions))
                    )
                )
        );

    [Fact]
    public void Corners_tell_N_from_a_ring() =>
        Assert.Equal(
            [2, 0],
            new[] { "M0 10V0L7 10V0", "M0 5A5 5 0 0 1 10 5A5 5 0 0 1 0 5" }.Select(letter =>
                new SkeletonFeatures(Inks.Path(letter)).CornerPoints.Count
            )
        );

    [Fact]
    public void Dominant_points_give_an_L_down_then_right_and_a_lift_between_strokes() =>
        Assert.Equal([6, 0, DominantPoints.PenLift, 1], DominantPoints.Directions(Inks.Path("M0 0V5V10H3H7M2 5L6 1").ToPaths()));
}
