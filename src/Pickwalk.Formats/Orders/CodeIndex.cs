namespace Pickwalk.Formats.Orders;

/// <summary>
/// Finds a code, such as a SKU or a location, in a list of known codes. It tries an exact match first, then ignores
/// letter case, and then ignores the zeros that a spreadsheet drops when it takes a code for a number.
/// </summary>
internal sealed class CodeIndex(IEnumerable<string> knownCodes)
{
    private readonly HashSet<string> codes = [.. knownCodes];

    // These are built when the first code has no exact match.
    private ILookup<string, string>? codesIgnoringCase;
    private ILookup<string, string>? codesIgnoringZeros;
    private bool someCodeHasZeros;

    /// <summary>The best matches, and whether they were found by ignoring zeros.</summary>
    public (string[] Matches, bool DifferInZeros) Find(string code)
    {
        if (codes.Contains(code))
        {
            return ([code], false);
        }

        if (codesIgnoringCase is null || codesIgnoringZeros is null)
        {
            codesIgnoringCase = codes.ToLookup(known => known, StringComparer.OrdinalIgnoreCase);
            codesIgnoringZeros = codes.ToLookup(WithoutZeros);
            someCodeHasZeros = codes.Any(HasZeros);
        }

        if (codesIgnoringCase.Contains(code))
        {
            return ([.. codesIgnoringCase[code]], false);
        }

        // A spreadsheet drops the zeros of a whole column. If both sides still have zeros, neither has lost any.
        bool mayHaveLostZeros = !someCodeHasZeros || !HasZeros(code);
        return (mayHaveLostZeros ? [.. codesIgnoringZeros[WithoutZeros(code)]] : [], true);
    }

    /// <summary>The only known code that differs at most in letter case; otherwise the given code.</summary>
    public string KnownSpellingOf(string code) => Find(code) is ([var only], false) ? only : code;

    private static bool HasZeros(string code) => WithoutZeros(code).Length < code.Length;

    // What a spreadsheet makes of a numeric code: 007 becomes 7, and 90.750 becomes 90.75 or 90,75.
    private static string WithoutZeros(string code) => code.Split('.', ',') switch
    {
        var parts when !parts.All(part => part is not "" && part.All(char.IsAsciiDigit)) => code,
        [var whole] => whole.TrimStart('0').PadLeft(1, '0'),
        [var whole, var fraction] => $"{whole.TrimStart('0').PadLeft(1, '0')}.{fraction}".TrimEnd('0').TrimEnd('.'),
        _ => code,
    };
}
