using System.Text;

namespace Lekha.Tests.Formats;

/// <summary>Synthetic reMarkable pages: two pen strokes, among some that are not writing.</summary>
internal static class RemarkableFiles
{
    private const int Pen = 17,
        Highlighter = 18,
        Eraser = 6;

    public static byte[] Version5 =>
        [.. Header(5), .. Int(2), .. Int(2), .. Line5(Pen, 1), .. Line5(Eraser, 0), .. Int(2), .. Line5(Highlighter, 0), .. Line5(Pen, 5)];

    public static byte[] Version6 =>
        [
            .. Header(6),
            .. Block(2, [.. Id(1, 20), .. Inner(3, [.. Id(1, 0), 0x21, 0])]),
            .. Line6(layer: 11, Pen, 1),
            .. Line6(layer: 11, Highlighter, 0),
            .. Line6(layer: 20, Pen, 0),
            .. Block(5, [.. Id(1, 11), 0x54, .. Int(1)]),
            .. Block(99, [1, 2, 3]),
            .. Line6(layer: 11, Pen, 5),
            .. Block(
                7,
                [
                    .. Inner(2, Inner(1, Inner(1, [2, .. Run(30, after: 0, "typed kept"), .. Run(50, after: 35, "& ")]))),
                    .. Inner(3, [.. BitConverter.GetBytes(0.0), .. BitConverter.GetBytes(90.0)]),
                ]
            ),
        ];

    private static byte[] Header(int version) => Encoding.ASCII.GetBytes($"reMarkable .lines file, version={version}".PadRight(43));

    private static byte[] Int(int value) => BitConverter.GetBytes(value);

    private static byte[] Points(float start, int size) =>
        [
            .. new[] { start, start + 2 }.SelectMany(x =>
                (byte[])[.. BitConverter.GetBytes(x), .. BitConverter.GetBytes(x + 1), .. new byte[size - 8]]
            ),
        ];

    private static byte[] Line5(int tool, float start) => [.. Int(tool), .. new byte[16], .. Int(2), .. Points(start, 24)];

    private static byte[] Line6(byte layer, int tool, float start) =>
        Block(5, [.. Id(1, layer), .. Inner(6, [3, 0x14, .. Int(tool), .. Inner(5, Points(start, 14))])]);

    private static byte[] Run(byte id, byte after, string text) =>
        Inner(0, [.. Id(2, id), .. Id(3, after), 0x54, .. Int(0), .. Inner(6, [(byte)text.Length, 1, .. Encoding.ASCII.GetBytes(text)])]);

    private static byte[] Block(byte kind, byte[] body) => [.. Int(body.Length), 0, 2, 2, kind, .. body];

    private static byte[] Inner(int number, byte[] body) => [(byte)(number << 4 | 0xC), .. Int(body.Length), .. body];

    private static byte[] Id(int number, byte counter) => [(byte)(number << 4 | 0xF), 0, counter];
}
