namespace Steinmetz;

/// <summary>The base of the exceptions that say why a solid cannot be read or measured.</summary>
public abstract class SteinmetzException : Exception
{
    private protected SteinmetzException(string message, Exception? cause = null)
        : base(message, cause)
    {
    }
}
