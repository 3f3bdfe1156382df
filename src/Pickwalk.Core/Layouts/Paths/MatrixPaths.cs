using Pickwalk.Model;
using Pickwalk.Support;

namespace Pickwalk.Layouts.Paths;

/// <summary>The distances of a warehouse that is given as a matrix. It has no coordinates and no paths.</summary>
internal sealed class MatrixPaths : ShortestPathProvider
{
    private readonly MatrixWarehouse matrix;

    // For each place (a point that tours can visit): its row in the matrix, which is also its column.
    private readonly int[] rowOfPlace;

    public MatrixPaths(MatrixWarehouse matrix, LocationIndex places)
        : this(matrix, places, RowsOf(matrix, places), matrix.Distances.Max(row => row.Max()))
    {
    }

    private MatrixPaths(MatrixWarehouse matrix, LocationIndex places, int[] rowOfPlace, double longestDistance)
        : base(places, ChooseTick(matrix, rowOfPlace, longestDistance), longestDistance)
    {
        this.matrix = matrix;
        this.rowOfPlace = rowOfPlace;
    }

    // Copying takes less time than loading the matrix did, so shouldStop is ignored.
    public override void FillTable(float[][] table, int threads, Func<bool> shouldStop) =>
        ParallelWork.Run(table.Length, threads, (_, from) =>
        {
            var row = matrix.Distances[rowOfPlace[from]];
            for (int to = 0; to < rowOfPlace.Length; to++)
            {
                table[from][to] = to == from ? 0 : (float)ToTicks(row[rowOfPlace[to]]);
            }
        });

    public override FloorPoint? PointOf(int place) => null;

    public override IEnumerable<Waypoint> PathBetween(int from, int to) => [];

    private static int[] RowsOf(MatrixWarehouse matrix, LocationIndex places)
    {
        var rowOfName = matrix.Locations.Index().ToDictionary(entry => entry.Item, entry => entry.Index);
        return Array.ConvertAll(places.Names, name => rowOfName[name]);
    }

    private static decimal ChooseTick(MatrixWarehouse matrix, int[] rowsInUse, double longestDistance)
    {
        IEnumerable<double> DistancesInUse()
        {
            foreach (int from in rowsInUse)
            {
                foreach (int to in rowsInUse)
                {
                    yield return to == from ? 0 : matrix.Distances[from][to];
                }
            }
        }

        decimal tick = TickSize.ForDecimalsOf(matrix.Distances.SelectMany(row => row), longestDistance);
        return TickSize.RefineFor(tick, DistancesInUse());
    }
}
