using System.Net;
using Microsoft.AspNetCore.StaticFiles;
using Steinmetz.Cli.Serving.Jobs;

namespace Steinmetz.Cli.Serving;

/// <summary>The built page, which is embedded in this assembly. A request's path is only ever a key into this table.</summary>
internal static class PageFiles
{
    private const string Prefix = "page";

    /// <exception cref="IOException">The program was built without the page.</exception>
    public static Dictionary<string, Answer> Load()
    {
        var types = new FileExtensionContentTypeProvider();
        var files = typeof(PageFiles).Assembly.GetManifestResourceNames().Where(name => name.StartsWith(Prefix + "/", StringComparison.Ordinal)).ToDictionary(
            name => name[Prefix.Length..],
            name => new Answer((int)HttpStatusCode.OK, types.TryGetContentType(name, out var type) ? type : "application/octet-stream", Read(name)));
        files["/"] = files.GetValueOrDefault("/index.html")
            ?? throw new IOException("this copy was built without its page; in a clone, './steinmetz serve' builds it, which needs Node.js");
        return files;
    }

    private static byte[] Read(string name)
    {
        using var stream = typeof(PageFiles).Assembly.GetManifestResourceStream(name)!;
        var bytes = new byte[stream.Length];
        stream.ReadExactly(bytes);
        return bytes;
    }
}
