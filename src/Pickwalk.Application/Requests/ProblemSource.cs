using Pickwalk.Formats.Input;

namespace Pickwalk.Application.Requests;

/// <summary>
/// Everything that a problem is read from. Equal sources give equal problems, whenever they are read.
/// </summary>
/// <param name="Orders">A table of order lines, a problem in JSON or a benchmark file.</param>
/// <param name="Options">The warehouse, products, carts and rules that go with the orders.</param>
/// <param name="Now">The current time. Times such as "now" and "14:30" are relative to it.</param>
internal sealed record ProblemSource(InputFile Orders, ReadOptions Options, DateTimeOffset Now);
