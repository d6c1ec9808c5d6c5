namespace Steinmetz;

/// <summary>The surfaces that a text gives as equations enclose no solid, or several. The message lists those that they enclose.</summary>
public sealed class NoSingleSolidException : SteinmetzException
{
    internal NoSingleSolidException(string message)
        : base(message)
    {
    }
}
