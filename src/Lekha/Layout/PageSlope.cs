using System.Numerics;

namespace Lekha.Layout;

/// <summary>The direction in which a page's lines run.</summary>
internal static class PageSlope
{
    private const double Steepest = 0.9;

    /// <summary>In radians; positive runs down to the right. 0 when the page holds too little to tell.</summary>
    public static float Of(List<Blot> blots)
    {
        // The pen's travel over a few letters follows the line, while a return to the next line points backwards and is left out.
        var votes = new List<(double Angle, double Length)>();
        for (var i = 0; i < blots.Count; i++)
        {
            for (var j = i + 1; j < Math.Min(i + 12, blots.Count) && blots[j].Center.X > blots[j - 1].Box.Left - 4 * blots[i].TextSize; j++)
            {
                var travel = blots[j].Center - blots[i].Center;
                if (travel.Length() > 3 * blots[i].TextSize)
                {
                    Vote(travel, blots[i].TextSize);
                    break;
                }
            }
        }

        var (total, counted) = (votes.Sum(vote => vote.Length), 0.0);
        return total < 20 ? 0 : (float)votes.OrderBy(vote => vote.Angle).First(vote => (counted += vote.Length) >= total / 2).Angle;

        void Vote(Vector2 travel, double size)
        {
            if (Math.Atan2(travel.Y, travel.X) is > -Steepest and < Steepest and var angle)
            {
                votes.Add((angle, Math.Min(travel.Length() / size, 6)));
            }
        }
    }
}
