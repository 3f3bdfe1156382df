namespace Pickwalk.Formats.Warehouses;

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
    private bool someCodeHasDroppableZeros;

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
            someCodeHasDroppableZeros = codes.Any(HasDroppableZeros);
        }

        if (codesIgnoringCase.Contains(code))
        {
            return ([.. codesIgnoringCase[code]], false);
        }

        // A spreadsheet drops the zeros of a whole column. If this code and the known codes both still have such
        // zeros, neither column has lost any.
        bool mayHaveLostZeros = !someCodeHasDroppableZeros || !HasDroppableZeros(code);
        return (mayHaveLostZeros ? [.. codesIgnoringZeros[WithoutZeros(code)]] : [], true);
    }

    /// <summary>The known code that equals this one, ignoring case, if it is unique; else the given code.</summary>
    public string KnownSpellingOf(string code) => Find(code) is ([var only], false) ? only : code;

    private static bool HasDroppableZeros(string code) => WithoutZeros(code).Length < code.Length;

    // A numeric code as a spreadsheet changes it: 007 becomes 7, and 90.750 becomes 90.75 or 90,75.
    private static string WithoutZeros(string code) => code.Split('.', ',') switch
    {
        var parts when !parts.All(part => part is not "" && part.All(char.IsAsciiDigit)) => code,
        [var whole] => whole.TrimStart('0').PadLeft(1, '0'),
        [var whole, var fraction] => $"{whole.TrimStart('0').PadLeft(1, '0')}.{fraction}".TrimEnd('0').TrimEnd('.'),
        _ => code,
    };
}
