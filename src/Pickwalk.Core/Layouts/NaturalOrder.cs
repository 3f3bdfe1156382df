namespace Pickwalk.Layouts;

/// <summary>
/// Sorts codes as people do: A-2 before A-10, whatever the letter case. The framework's numeric ordering depends on
/// the machine's collation data, which would make plans differ between machines.
/// </summary>
internal static class NaturalOrder
{
    public static int Compare(string left, string right)
    {
        ReadOnlySpan<char> a = left, b = right;
        while (!a.IsEmpty && !b.IsEmpty)
        {
            int order;
            if (char.IsAsciiDigit(a[0]) && char.IsAsciiDigit(b[0]))
            {
                var x = TakeNumber(ref a);
                var y = TakeNumber(ref b);
                order = x.Length != y.Length ? x.Length - y.Length : x.SequenceCompareTo(y);
            }
            else
            {
                order = char.ToUpperInvariant(a[0]) - char.ToUpperInvariant(b[0]);
                a = a[1..];
                b = b[1..];
            }

            if (order != 0)
            {
                return order;
            }
        }

        return a.Length != b.Length ? a.Length - b.Length : string.CompareOrdinal(left, right);
    }

    private static ReadOnlySpan<char> TakeNumber(scoped ref ReadOnlySpan<char> text)
    {
        int start = 0, end = 0;
        for (; end < text.Length && char.IsAsciiDigit(text[end]); end++)
        {
            start += start == end && text[end] == '0' ? 1 : 0;
        }

        var digits = text[start..end];
        text = text[end..];
        return digits;
    }
}
