using System.Text;

namespace Pickwalk.Inventory;

/// <summary>People and spreadsheets write one bin in several ways, such as 1-02-A and 1-2-a.</summary>
internal static class BinSpelling
{
    /// <summary>A location code in capitals, without the leading zeros of its numbers.</summary>
    public static string Normalise(string code)
    {
        var normal = new StringBuilder(code.Length);
        for (int at = 0; at < code.Length; at++)
        {
            bool startsNumber = normal.Length == 0 || !char.IsAsciiDigit(normal[^1]);
            bool isLeadingZero =
                code[at] == '0' && startsNumber && at + 1 < code.Length && char.IsAsciiDigit(code[at + 1]);
            if (!isLeadingZero)
            {
                normal.Append(char.ToUpperInvariant(code[at]));
            }
        }

        return normal.ToString();
    }
}
