using Pickwalk.Model;
using Pickwalk.Support;

namespace Pickwalk.Layouts.Paths;

internal sealed class MatrixPaths(MatrixWarehouse matrix, LocationIndex places)
    : ShortestPathProvider(places, TickFor(matrix.Distances.SelectMany(row => row), matrix.Distances.Max(row => row.Max())))
{
    public override void Measure(float[][] table, int threads)
    {
        var rowOfName = matrix.Locations.Index().ToDictionary(entry => entry.Item, entry => entry.Index);
        int[] rows = Array.ConvertAll(Places.Names, name => rowOfName[name]);
        ParallelWork.Run(table.Length, threads, (_, from) =>
        {
            for (int to = 0; to < rows.Length; to++)
            {
                table[from][to] = to == from ? 0 : (float)Ticks(matrix.Distances[rows[from]][rows[to]]);
            }
        });
    }

    public override FloorPoint? PointOf(int place) => null;

    public override IEnumerable<Waypoint> Between(int from, int to) => [];
}
