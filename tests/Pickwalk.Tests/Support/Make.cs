using System.Text;
using Pickwalk.Formats.Input;

namespace Pickwalk.Tests.Support;

/// <summary>Creates small problems, input files and options for tests.</summary>
internal static class Make
{
    /// <summary>Five aisles, 3 apart and 11 long, with ten bays at 1, 2, … 10 from the front.</summary>
    public static AisleWarehouse Warehouse { get; } = new(5, [3], [10], bayLength: 1, endClearance: 1);

    /// <summary>A short search that gives the same plan in every run.</summary>
    public static SolveOptions Quick { get; } = new() { Iterations = 20_000, Threads = 2 };

    /// <summary>A cart with a single limit.</summary>
    public static Cart Cart(string measure, decimal limit) => Pickwalk.Model.Cart.Unlimited.WithLimit(measure, limit);

    /// <summary>An order for one unit at each location. The product at location 1-2 is called P1-2.</summary>
    public static Order Order(string id, params string[] locations) =>
        new(id, locations.Select(location => new OrderLine("P" + location, location)));

    /// <summary>An order for one unit of the given weight.</summary>
    public static Order OrderWithWeight(string id, decimal weight, string location = "1-1") =>
        new(id, [new OrderLine("P", location) { Weight = weight }]);

    /// <summary>A problem with a single order, so that its plan is one tour of the locations.</summary>
    public static Problem OneTour(Warehouse warehouse, params string[] locations) =>
        new(warehouse, Pickwalk.Model.Cart.Unlimited, [Order("1", locations)]);

    public static InputFile File(string text, string name) => File(Encoding.UTF8.GetBytes(text), name);

    public static InputFile File(byte[] bytes, string name) => new(new MemoryStream(bytes), name);

    /// <summary>What a method writes to a stream, as text.</summary>
    public static string Text<T>(T content, Action<T, Stream> write)
    {
        using var stream = new MemoryStream();
        write(content, stream);
        return Encoding.UTF8.GetString(stream.ToArray());
    }

    /// <summary>The seeds from 1 to the count, for a theory.</summary>
    public static TheoryData<int> Seeds(int count) => [.. Enumerable.Range(1, count)];
}
