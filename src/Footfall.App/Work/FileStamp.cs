namespace Footfall.App.Work;

/// <summary>Tells, without reading a file, that it is still the one seen before. For a folder it covers the files in it.</summary>
internal static class FileStamp
{
    public static string Of(string path) => Directory.Exists(path)
        ? string.Join('\n', Directory.EnumerateFiles(path).Order(StringComparer.Ordinal).Select(Of))
        : $"{path} {(File.Exists(path) ? new FileInfo(path).Length : -1)} {File.GetLastWriteTimeUtc(path).Ticks}";
}
