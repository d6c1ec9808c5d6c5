using System.Text;
using System.Text.Unicode;

namespace Steinmetz.Cli.Shell;

/// <summary>Reads text as editors save it: UTF-8 or UTF-16, with or without a byte-order mark, UTF-32 with one, or Windows-1252.</summary>
internal static class TextFiles
{
    private const int MostBytesPerCharacter = 4;

    public static string Read(string path, int maxLength)
    {
        try
        {
            using var file = File.OpenRead(path);
            return Read(file, path, maxLength);
        }
        catch (Exception exception) when (exception is FileNotFoundException or DirectoryNotFoundException or PathTooLongException)
        {
            throw new UsageException($"{path}: no such file");
        }
        catch (Exception exception) when (exception is IOException or UnauthorizedAccessException)
        {
            throw new UsageException(Directory.Exists(path) ? $"{path}: is a folder, not a file" : $"{path}: cannot be read: {exception.Message}");
        }
    }

    /// <summary>Reads no further than the limit, so an endless stream is refused too.</summary>
    public static string Read(Stream stream, string name, int maxLength)
    {
        using var bytes = new MemoryStream();
        var chunk = new byte[1 << 16];
        var maxBytes = MostBytesPerCharacter * (maxLength + 1L);
        while (bytes.Length <= maxBytes && stream.Read(chunk) is > 0 and var count)
        {
            bytes.Write(chunk, 0, count);
        }

        var text = Decode(bytes);
        if (text.Length > maxLength)
        {
            throw new UsageException(FormattableString.Invariant($"{name}: the text is too long: the limit is {maxLength:N0} characters"));
        }

        return text.Contains('\0') ? throw new UsageException($"{name}: holds binary data, not text") : text;
    }

    private static string Decode(MemoryStream bytes)
    {
        bytes.Position = 0;
        var unmarked = GuessEncoding(bytes.GetBuffer().AsSpan(0, (int)bytes.Length));
        using var reader = new StreamReader(bytes, unmarked, detectEncodingFromByteOrderMarks: true, leaveOpen: true);
        return reader.ReadToEnd();
    }

    /// <summary>Only UTF-16 has zero bytes in text: the high halves of its ASCII characters, whose position gives the byte order.</summary>
    private static Encoding GuessEncoding(ReadOnlySpan<byte> bytes) => bytes.IndexOf((byte)0) switch
    {
        >= 0 and var zero when bytes.Count((byte)0) > bytes.Length / 8 => zero % 2 == 0 ? Encoding.BigEndianUnicode : Encoding.Unicode,
        _ => Utf8.IsValid(bytes) ? Encoding.UTF8 : Windows1252(),
    };

    private static Encoding Windows1252() => CodePagesEncodingProvider.Instance.GetEncoding(1252)!;
}
