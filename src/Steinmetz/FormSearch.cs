namespace Steinmetz;

/// <summary>How hard to look for a <see cref="ClosedForm"/>.</summary>
public enum FormSearch
{
    /// <summary>For at most about two seconds.</summary>
    Brief,

    /// <summary>Until the time limit, or until there is nothing left to try. Without a time limit that can take hours.</summary>
    Thorough,

    /// <summary>Not at all.</summary>
    None,
}
