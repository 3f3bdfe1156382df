namespace Pickwalk.Layouts;

/// <summary>
/// Sorts location codes as people do: A-2 before A-10, whatever the letter case. The framework's numeric ordering
/// depends on the machine's collation data, which would make plans differ between machines.
/// </summary>
internal static class NaturalOrder
{
    public static int Compare(string left, string right)
    {
        ReadOnlySpan<char> leftRest = left, rightRest = right;
        while (!leftRest.IsEmpty && !rightRest.IsEmpty)
        {
            int comparison;
            if (char.IsAsciiDigit(leftRest[0]) && char.IsAsciiDigit(rightRest[0]))
            {
                var leftNumber = TakeNumber(ref leftRest);
                var rightNumber = TakeNumber(ref rightRest);
                comparison = leftNumber.Length != rightNumber.Length
                    ? leftNumber.Length - rightNumber.Length
                    : leftNumber.SequenceCompareTo(rightNumber);
            }
            else
            {
                comparison = char.ToUpperInvariant(leftRest[0]) - char.ToUpperInvariant(rightRest[0]);
                leftRest = leftRest[1..];
                rightRest = rightRest[1..];
            }

            if (comparison != 0)
            {
                return comparison;
            }
        }

        // Codes that differ only in letter case or leading zeros still get a fixed order.
        return leftRest.Length != rightRest.Length
            ? leftRest.Length - rightRest.Length
            : string.CompareOrdinal(left, right);
    }

    // Removes the digits at the start of the text, and returns them without leading zeros.
    private static ReadOnlySpan<char> TakeNumber(scoped ref ReadOnlySpan<char> text)
    {
        int start = 0, end = 0;
        for (; end < text.Length && char.IsAsciiDigit(text[end]); end++)
        {
            if (start == end && text[end] == '0')
            {
                start++;
            }
        }

        var digits = text[start..end];
        text = text[end..];
        return digits;
    }
}
