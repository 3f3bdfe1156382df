using System.Collections.Immutable;
using Pickwalk.Model;

namespace Pickwalk.Formats;

/// <summary>A problem as it was read from a file.</summary>
public sealed class ProblemFile
{
    private ProblemFile(Problem problem, ImmutableArray<string> warnings) => (Problem, Warnings) = (problem, warnings);

    /// <summary>The problem.</summary>
    public Problem Problem { get; }

    /// <summary>What had to be assumed about the file.</summary>
    public ImmutableArray<string> Warnings { get; }

    /// <summary>Reads a CSV table of order lines, a problem in JSON or a benchmark file, recognised by its content.</summary>
    /// <param name="stream">The file's content.</param>
    /// <param name="name">What messages call the file.</param>
    /// <param name="warehouse">Needed for a table; otherwise it replaces the file's own.</param>
    /// <param name="cart">Needed for a table; otherwise it replaces the file's own.</param>
    /// <exception cref="InputException">The file cannot be used.</exception>
    public static ProblemFile Read(Stream stream, string name, Warehouse? warehouse = null, Cart? cart = null)
    {
        var file = InputFile.Read(stream, name);
        if (GrenobleFile.Matches(file))
        {
            return new ProblemFile(GrenobleFile.Read(file, warehouse, cart), []);
        }

        if (file.Content is [(byte)'{', ..] or [(byte)'/', (byte)'/' or (byte)'*', ..])
        {
            return new ProblemFile(ProblemJson.Read(file, warehouse, cart), []);
        }

        return MainzFile.Matches(file) ? new ProblemFile(MainzFile.Read(file, warehouse, cart), []) : ReadTable(file, warehouse, cart);
    }

    private static ProblemFile ReadTable(InputFile file, Warehouse? warehouse, Cart? cart)
    {
        var (orders, warnings) = OrderTable.Read(file, cart ?? Cart.Unlimited);
        if (warehouse is null || cart is null)
        {
            string?[] missing =
            [
                warehouse is null ? "--warehouse FILE" : null, cart is null ? "--capacity, such as --capacity orders=8" : null,
            ];
            throw new InputException(
                file.Name,
                null,
                $"A table of order lines describes neither warehouse nor cart. Add {string.Join(" and ", missing.OfType<string>())}.");
        }

        try
        {
            return new ProblemFile(new Problem(warehouse, cart, orders), [.. warnings]);
        }
        catch (InvalidProblemException error)
        {
            throw new InputException(file.Name, null, error.Reason);
        }
    }
}
