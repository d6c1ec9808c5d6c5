using Steinmetz.Language.Syntax;

namespace Steinmetz.Claims;

internal static class Relations
{
    /// <summary>Whether it holds between two numbers whose difference has this sign.</summary>
    public static bool Allows(this Relation relation, int sign) => relation switch
    {
        Relation.Less => sign < 0,
        Relation.LessOrEqual => sign <= 0,
        Relation.Greater => sign > 0,
        Relation.GreaterOrEqual => sign >= 0,
        _ => sign == 0,
    };
}
