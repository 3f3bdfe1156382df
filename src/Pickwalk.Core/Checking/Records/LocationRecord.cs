using System.Text;

namespace Pickwalk.Checking.Records;

/// <summary>A location code, with what the checker has found out about it.</summary>
/// <param name="code">The code, as it is spelt.</param>
/// <param name="place">The numbered point of the warehouse where it is; null if the warehouse lacks it.</param>
internal sealed class LocationRecord(string code, int? place)
{
    public string Code => code;

    public int? Place => place;

    /// <summary>
    /// The code without letter case and leading zeros. In ordinal order, these keys put A-2 before A-10, because each
    /// run of digits is preceded by its length.
    /// </summary>
    public string Key => field ??= KeyOf(code);

    /// <summary>The batch that stopped here last, to find a second stop in the same batch.</summary>
    public BatchRecord? LastVisitor { get; set; }

    /// <summary>Compares two codes as the location-order routing policy sorts them.</summary>
    public static int CompareByCode(LocationRecord one, LocationRecord other)
    {
        int comparison = string.CompareOrdinal(one.Key, other.Key);
        return comparison != 0 ? comparison : string.CompareOrdinal(one.Code, other.Code);
    }

    private static string KeyOf(string code)
    {
        var key = new StringBuilder();
        for (int next = 0; next < code.Length;)
        {
            int first = next;
            while (next < code.Length && char.IsAsciiDigit(code[next]))
            {
                next++;
            }

            if (next == first)
            {
                key.Append(char.ToUpperInvariant(code[next]));
                next++;
                continue;
            }

            // The '0' makes the run of digits sort against letters and punctuation as a digit does.
            var digits = code.AsSpan(first..next).TrimStart('0');
            key.Append('0').Append((char)Math.Min(digits.Length, char.MaxValue)).Append(digits);
        }

        return key.ToString();
    }
}
