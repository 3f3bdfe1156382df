using Pickwalk.Model;

namespace Pickwalk.Support;

/// <summary>Refuses work that cannot fit in memory, before that memory is allocated.</summary>
internal static class MemoryLimit
{
    private const double Megabyte = 1 << 20;

    /// <summary>
    /// The most that this process may use: its heap limit, its container's limit or the machine's memory.
    /// </summary>
    public static long Total => GC.GetGCMemoryInfo().TotalAvailableMemoryBytes;

    /// <summary>Whether there is room for this many more bytes.</summary>
    public static bool HasRoomFor(double bytes) =>
        bytes <= Total - GC.GetTotalMemory(forceFullCollection: false)
        || (bytes <= Total && bytes <= Total - GC.GetTotalMemory(forceFullCollection: true));

    /// <param name="bytes">
    /// The least that the work needs. Too high an estimate would refuse a problem that fits.
    /// </param>
    /// <param name="work">The subject of the error's sentence, such as "Planning 3,000,000 orders".</param>
    /// <param name="remedy">How the user can make the problem smaller.</param>
    /// <exception cref="InvalidProblemException">There is not enough memory.</exception>
    public static void Require(double bytes, FormattableString work, string remedy)
    {
        if (!HasRoomFor(bytes))
        {
            double needed = (bytes + GC.GetTotalMemory(forceFullCollection: false)) / Megabyte;
            throw new InvalidProblemException(
                DiagnosticCodes.NotEnoughMemory,
                "problem",
                $"{work} needs at least {needed:N0} MB of memory, and only {Total / Megabyte:N0} MB are available.",
                $"{remedy}");
        }
    }

    /// <summary>The error for work that ran out of memory although its estimate fitted.</summary>
    public static InvalidProblemException RanOut(FormattableString work, string remedy) => new(
        DiagnosticCodes.NotEnoughMemory,
        "problem",
        $"{work} needs more than the {Total / Megabyte:N0} MB of memory that are available.",
        $"{remedy}");
}
