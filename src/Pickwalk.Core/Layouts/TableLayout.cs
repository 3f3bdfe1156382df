using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;
using Pickwalk.Model;
using Pickwalk.Support;

namespace Pickwalk.Layouts;

/// <summary>Any warehouse as a table of the distances among the start, the end and the locations in use.</summary>
internal sealed class TableLayout : Layout
{
    // More than any walk, yet a whole wave's sum of it fits a long.
    private const long NoWay = 1L << 44;
    private const int NoWayInTable = int.MaxValue;

    private readonly string[] names;
    private readonly Gazetteer gazetteer;
    private readonly int[][] table;
    private readonly Lazy<long[]> leastWalks;

    /// <param name="gazetteer">The places.</param>
    /// <param name="distancesFrom">A place's distance to each; infinity where there is no way.</param>
    /// <param name="threads">How many rows to compute at once.</param>
    public TableLayout(Gazetteer gazetteer, Func<int, double[]> distancesFrom, int threads)
    {
        (this.gazetteer, names, End) = (gazetteer, gazetteer.Names, gazetteer.End);
        var rows = new double[names.Length][];
        Jobs.Run(names.Length, threads, (_, from) => rows[from] = distancesFrom(from));

        // The finest power of ten, down to a millionth, in which every distance fits the table.
        double longest = rows.Max(row => row.Where(double.IsFinite).Max());
        for (Tick = 0.000001m; longest / (double)Tick >= NoWayInTable / 2;)
        {
            Tick *= 10;
        }

        double perUnit = (double)(1 / Tick);
        table = new int[names.Length][];
        for (int from = 0; from < names.Length; from++)
        {
            table[from] = Array.ConvertAll(
                rows[from], length => double.IsFinite(length) ? (int)Math.Round(length * perUnit) : NoWayInTable);
            (table[from][from], rows[from]) = (0, []);
        }

        IsSymmetric = Enumerable.Range(0, names.Length).All(a => Enumerable.Range(0, a).All(b => table[a][b] == table[b][a]));
        leastWalks = new(() => [.. Shortcuts(Start, Distance).Zip(Shortcuts(End, (from, to) => Distance(to, from)), (a, b) => a + b)]);
    }

    public override int Start => 0;

    public override int End { get; }

    public override bool IsSymmetric { get; }

    // A matrix is taken as given, and rounding to ticks can break the rule by a hair.
    public override bool HasNoShortcuts => false;

    protected override decimal Tick { get; }

    public override bool TryLocate(string code, out int place, [NotNullWhen(false)] out string? fault)
    {
        (place, fault) = gazetteer.Locate(code);
        fault ??= !Connects(Start, place) ? $"cannot be reached from {names[Start]}"
            : !Connects(place, End) ? $"has no way on to {names[End]}"
            : null;
        return fault is null;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override long Distance(int from, int to) => table[from][to] is var ticks and not NoWayInTable ? ticks : NoWay;

    public override bool Connects(int from, int to) => table[from][to] != NoWayInTable;

    public override bool AllowsAnySequence(int[] places)
    {
        // Reaching is transitive, so places that reach more others come earlier on every walk.
        int[] inTurn = [.. places.OrderByDescending(from => places.Count(to => Connects(from, to)))];
        if (inTurn.Zip(inTurn.Skip(1)).Where(pair => !Connects(pair.First, pair.Second)).ToArray() is [var (a, b), ..])
        {
            throw new InvalidProblemException(
                "problem", $"No walk can visit both '{names[a]}' and '{names[b]}'. Add the way back from the end, or plan them apart.");
        }

        return inTurn is [] || Connects(inTurn[^1], inTurn[0]);
    }

    public override long LeastWalkThrough(ReadOnlySpan<int> places) => places.ToArray().Max(place => leastWalks.Value[place]);

    public override Ruler RulerTo(int[] places) => new TableRuler(this, places);

    // The least distance to each place by way of any others.
    private long[] Shortcuts(int source, Func<int, int, long> distance)
    {
        long[] least = [.. Enumerable.Range(0, names.Length).Select(place => distance(source, place))];
        for (List<int> open = [.. Enumerable.Range(0, names.Length)]; open.Count > 0;)
        {
            int nearest = open.MinBy(place => least[place]);
            open.Remove(nearest);
            open.ForEach(place => least[place] = Math.Min(least[place], least[nearest] + distance(nearest, place)));
        }

        return least;
    }

    private sealed class TableRuler(TableLayout layout, int[] places) : Ruler
    {
        public override int Length => Floats.Padded(places.Length);

        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        public override void Measure(int from, Span<float> distances)
        {
            for (int i = 0; i < places.Length; i++)
            {
                distances[i] = layout.Distance(from, places[i]);
            }
        }

        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        public override void MeasureBack(int to, Span<float> distances)
        {
            for (int i = 0; i < places.Length; i++)
            {
                distances[i] = layout.Distance(places[i], to);
            }
        }
    }
}
