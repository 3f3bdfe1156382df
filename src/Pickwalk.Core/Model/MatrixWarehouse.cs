using System.Collections.Immutable;

namespace Pickwalk.Model;

/// <summary>
/// A warehouse described by a distance matrix. The two directions may differ. The distances are used as given, even if
/// the path through a third location is shorter.
/// </summary>
public sealed class MatrixWarehouse : Warehouse
{
    /// <summary>Describes a warehouse by its distances.</summary>
    /// <param name="locations">The codes of the rows, which are also those of the columns.</param>
    /// <param name="distances">For each location, its distance to every location.</param>
    /// <param name="start">The location where every walk begins.</param>
    /// <param name="end">The location where it ends; the start if null.</param>
    /// <exception cref="InvalidProblemException">
    /// A code is repeated or unknown, the matrix is not square, or a distance is out of range.
    /// </exception>
    public MatrixWarehouse(
        IEnumerable<string> locations, IEnumerable<IEnumerable<double>> distances, string start, string? end = null)
    {
        Locations = Require.Items(locations);
        HashSet<string> codes = [];
        bool IsRepeated(string code) => !codes.Add(Require.Text(code, "location", nameof(locations)));
        if (Locations.FirstOrDefault(IsRepeated) is { } repeated)
        {
            throw new InvalidProblemException(
                DiagnosticCodes.RepeatedName,
                nameof(locations),
                $"The location '{repeated}' is listed twice.",
                $"Keep one.",
                repeated);
        }

        Distances = [.. Require.Items(distances).Select(row => row.ToImmutableArray())];
        if (Distances.Length != Locations.Length)
        {
            throw Require.Invalid(
                nameof(distances),
                Distances.Length,
                $"There are {Distances.Length} rows for {Locations.Length} locations.",
                $"Give one for each.");
        }

        foreach (var (from, row) in Distances.Index())
        {
            CheckRow(from, row);
        }

        Start = Require.Known(start, codes.Contains, nameof(start));
        End = Require.Known(end ?? start, codes.Contains, nameof(end));
    }

    /// <summary>The codes of the rows, which are also those of the columns.</summary>
    public ImmutableArray<string> Locations { get; }

    /// <summary>From the row's location to the column's. From a location to itself counts as 0.</summary>
    public ImmutableArray<ImmutableArray<double>> Distances { get; }

    /// <summary>Where every walk begins.</summary>
    public string Start { get; }

    /// <summary>Where every walk ends.</summary>
    public string End { get; }

    /// <summary>For each bin code that is not in the matrix, its location. Many bins may share one.</summary>
    /// <exception cref="InvalidProblemException">A location is unknown.</exception>
    public IReadOnlyDictionary<string, string> Bins
    {
        get;
        init => field = Require.Bins(value, Locations);
    } = ImmutableDictionary<string, string>.Empty;

    private void CheckRow(int from, ImmutableArray<double> row)
    {
        const string Field = "distances";
        if (row.Length != Locations.Length)
        {
            throw Require.Invalid(
                Field,
                row.Length,
                $"Row {from + 1}, of '{Locations[from]}', has {row.Length} distances.",
                $"Give {Locations.Length}, one to each location.",
                from);
        }

        for (int to = 0; to < row.Length; to++)
        {
            if (row[to] is not (>= 0 and <= Require.MaxLength))
            {
                Require.Length(row[to], $"distance from '{Locations[from]}' to '{Locations[to]}'", Field, from);
            }
        }
    }
}
