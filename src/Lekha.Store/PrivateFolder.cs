namespace Lekha.Store;

internal static class PrivateFolder
{
    /// <summary>Makes a folder that only its owner may open, unless it is there.</summary>
    public static void Create(string path) =>
        InvalidInputException.Naming(path, () =>
            OperatingSystem.IsWindows()
                ? Directory.CreateDirectory(path)
                : Directory.CreateDirectory(path, UnixFileMode.UserRead | UnixFileMode.UserWrite | UnixFileMode.UserExecute)
        );
}
