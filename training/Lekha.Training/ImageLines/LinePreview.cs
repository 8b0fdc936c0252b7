using Lekha.Documents;
using Lekha.Imaging;

namespace Lekha.Training.ImageLines;

/// <summary>A sheet of synthetic lines, to hold beside real ones.</summary>
internal static class LinePreview
{
    private const int Width = 1_400,
        RowsOfScript = 9;

    public static void Save(RunSettings settings)
    {
        var (lines, random) = (new SyntheticLines(settings), new Random(settings.Seed));
        var sheet = new Raster(Width, Script.All.Count * RowsOfScript * LineImage.Height);
        for (var row = 0; row < Script.All.Count * RowsOfScript; row++)
        {
            for (var left = 0; left < Width;)
            {
                var line = lines.Draw(Script.All[row / RowsOfScript], random).Image;
                foreach (var (y, x) in line.Columns.InkPixels().Where(pixel => left + pixel.Y < Width))
                {
                    sheet[left + x, row * LineImage.Height + y] = line.Columns[y, x];
                }

                left += line.Width + 24;
            }
        }

        File.WriteAllBytes(Path.Combine(settings.Folder, "preview.png"), ImageCodec.EncodePng(sheet.ToImage()));
    }
}
