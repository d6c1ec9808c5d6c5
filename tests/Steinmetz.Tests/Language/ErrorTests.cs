namespace Steinmetz.Tests.Language;

public class ErrorTests
{
    [Theory]
    [InlineData("x <= 1\nx + y <=", 2, 9, "expected a number, a name or '(' after '<=', but found the end of the text")]
    [InlineData("x <= 1\r\n\r\nx + y <= # more\r\n\r\n", 3, 9, "found the end of the text")]
    [InlineData("x <= 1\ry <= )", 2, 6, "found ')'")]
    [InlineData("(x <= 1", 1, 8, "expected ')'")]
    [InlineData("x <= 1)", 1, 7, "expected an operator")]
    [InlineData("max(x, ) <= 1", 1, 8, "expected a number")]
    [InlineData("* x <= 1", 1, 1, "expected a number")]
    [InlineData("x <= 1; ) y <= 1", 1, 9, "expected a number")]
    [InlineData("x <= 1 and", 1, 11, "after 'and'")]
    [InlineData("x <= 1 @", 1, 8, "unexpected character '@'")]
    [InlineData("x <= \u001b[2J", 1, 6, "unexpected character U+001B")]
    [InlineData("x^2 + y^2", 1, 1, "expected an inequality")]
    [InlineData("x^2 + y^2 = 1 or z < 0", 1, 11, "an equation")]
    [InlineData("x <= 2,5", 1, 8, "decimal")]
    [InlineData("0,5 <= x", 1, 1, "decimal")]
    [InlineData("(x - 0,5)^2 <= 1", 1, 1, "decimal")]
    [InlineData("x <= sqrt(2,5)", 1, 6, "decimal")]
    [InlineData("(x <= 1) + 2 <= 3", 1, 1, "found an inequality")]
    [InlineData("x <= k", 1, 6, "unknown name 'k'")]
    [InlineData("x <= a\nlet a = 1", 1, 6, "unknown name 'a'")]
    [InlineData("let a = a + 1", 1, 9, "unknown name 'a'")]
    [InlineData("let a = 1; let a = 2", 1, 16, "already defined")]
    [InlineData("let x = 1", 1, 5, "a coordinate")]
    [InlineData("let abs = 1", 1, 5, "a function")]
    [InlineData("let 2 = 1", 1, 5, "expected a name")]
    [InlineData("let a 1", 1, 7, "expected '='")]
    [InlineData("z <= exp(x)", 1, 6, "'exp' is not supported")]
    [InlineData("z <= abs", 1, 6, "expected '('")]
    [InlineData("x <= 1/(2-2)", 1, 8, "division by zero")]
    [InlineData("x <= 1/(sqrt(2)*sqrt(3) - sqrt(6))", 1, 8, "division by zero")]
    [InlineData("x <= 0^-1", 1, 6, "division by zero")]
    [InlineData("x <= sqrt(1-2)", 1, 6, "negative")]
    [InlineData("x <= sqrt(1.414213562373095048 - sqrt(2))", 1, 6, "negative")]
    [InlineData("z <= 2^x", 1, 6, "an exponent cannot depend")]
    [InlineData("z <= 2^sqrt(2)", 1, 6, "rational")]
    public void Parse_PlacesAndNamesTheFault(string text, int line, int column, string reason)
    {
        var error = Assert.Throws<InvalidSolidException>(() => Solid.Parse(text));
        Assert.Contains(reason, error.Reason, StringComparison.Ordinal);
        Assert.Equal((line, column), (error.Line, error.Column));
    }

    [Fact]
    public void Message_ShowsTheLineWithCaretsUnderTheFault()
    {
        var error = Assert.Throws<InvalidSolidException>(() => Solid.Parse("x <= 1\n\ty <= 1/(2-2) # no\nz <= 1"));
        Assert.Equal("line 2, column 9: division by zero\n   y <= 1/(2-2) # no\n          ^^^^^", error.Message);
    }

    [Fact]
    public void Message_ShowsOnlyTheNearPartOfALongLine()
    {
        var padding = string.Concat(Enumerable.Repeat("x + ", 500));
        var lines = Assert.Throws<InvalidSolidException>(() => Solid.Parse($"{padding}q + {padding}1 <= 0")).Message.Split('\n');
        Assert.InRange(lines[1].Length, 100, 140);
        Assert.Equal('q', lines[1][lines[2].IndexOf('^')]);
    }

    [Theory]
    [InlineData("")]
    [InlineData("# only a comment\n")]
    [InlineData(" ,;\n")]
    [InlineData("let a = 1")]
    public void Parse_RefusesATextWithNoInequality(string text) =>
        Assert.Contains("no inequality", Assert.Throws<InvalidSolidException>(() => Solid.Parse(text)).Message, StringComparison.Ordinal);

    [Fact]
    public void Parse_OfRandomTokens_EndsInASolidOrALocatedError()
    {
        string[] words = ["x", "y", "2", "0", ".5", "1e3", "+", "-", "*", "/", "^", "(", ")", ",", "\n", "<=", ">", "=", "and", "or", "not", "let", "a", "abs(", "max(", "sqrt("];
        var random = new Random(1);
        for (var trial = 0; trial < 3000; trial++)
        {
            var text = $"x <= {string.Join(' ', random.GetItems(words, random.Next(1, 8)))}";
            var failure = Record.Exception(() => Solid.Parse(text));
            Assert.True(failure is null or InvalidSolidException { Line: not null } or NoSingleSolidException, $"{text}: {failure}");
        }
    }
}
