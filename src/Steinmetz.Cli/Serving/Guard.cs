using System.Net;
using Microsoft.AspNetCore.Http;
using Steinmetz.Cli.Serving.Jobs;

namespace Steinmetz.Cli.Serving;

/// <summary>Keeps other sites that are open in the same browser away from the server, and the page away from them.</summary>
internal static class Guard
{
    /// <summary>KaTeX sizes its boxes with style attributes.</summary>
    private const string Policy = "default-src 'self'; style-src-attr 'unsafe-inline'; object-src 'none'; base-uri 'none'; form-action 'none'; frame-ancestors 'none'";

    /// <summary>
    /// A site whose name is made to resolve to this computer shows in Host; one that merely sends a request shows in Origin.
    /// Any port may stand in Host, since an SSH tunnel changes it.
    /// </summary>
    public static Answer? Objection(HttpRequest request)
    {
        if (request.Host.Host.ToLowerInvariant() is not ("127.0.0.1" or "localhost" or "[::1]"))
        {
            return Answer.Error(HttpStatusCode.Forbidden, "this server answers only to 127.0.0.1 and localhost");
        }

        return request.Headers.Origin is { Count: > 0 } origin && !string.Equals(origin, $"http://{request.Host.Value}", StringComparison.OrdinalIgnoreCase)
            ? Answer.Error(HttpStatusCode.Forbidden, "this server answers only its own page")
            : null;
    }

    public static void Restrict(HttpResponse response)
    {
        response.Headers.ContentSecurityPolicy = Policy;
        response.Headers.XContentTypeOptions = "nosniff";
        response.Headers.CacheControl = "no-cache";
    }
}
