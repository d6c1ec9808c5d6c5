using System.Text;
using Steinmetz.Cli.Shell;

namespace Steinmetz.Tests.Cli;

public class TextFilesTests
{
    private const string Text = "# Várilly’s solid\r\nx\u00A0<= 1\r\n";

    [Theory]
    [InlineData("utf-8", false)]
    [InlineData("utf-8", true)]
    [InlineData("utf-16LE", false)]
    [InlineData("utf-16LE", true)]
    [InlineData("utf-16BE", false)]
    [InlineData("utf-16BE", true)]
    [InlineData("utf-32", true)]
    [InlineData("windows-1252", false)]
    public void Read_DecodesAsSaved(string name, bool marked)
    {
        var encoding = CodePagesEncodingProvider.Instance.GetEncoding(name) ?? Encoding.GetEncoding(name);
        Assert.Equal(Text, TextFiles.Read(new MemoryStream(encoding.GetBytes(marked ? '\uFEFF' + Text : Text)), "input", 100));
    }

    [Fact]
    public void Read_StopsSoonAfterTheLimit()
    {
        var stream = new MemoryStream(new byte[1 << 20]);
        Assert.Contains("too long", Assert.Throws<UsageException>(() => TextFiles.Read(stream, "input", 100)).Message, StringComparison.Ordinal);
        Assert.True(stream.Position < stream.Length);
    }

    [Fact]
    public void BinaryData_IsNamedAsSuch() => Outcome.WithInput(new byte[84], "volume", "-").AssertRefused(2, "binary");
}
