using Pickwalk.Application.Requests;
using Pickwalk.Formats;
using Pickwalk.Formats.Input;
using Pickwalk.Model;

namespace Pickwalk.Application;

/// <summary>The use case "load": reads a problem from its files.</summary>
internal static class ProblemLoader
{
    /// <exception cref="InputException">The files cannot be used.</exception>
    public static ProblemFile Load(ProblemSource source) =>
        ProblemFile.Read(source.Orders, source.Options with { Clock = new FixedClock(source.Now) });

    /// <summary>Reads the problem that a plan was made for. Its times are relative to that plan's start.</summary>
    /// <exception cref="InputException">The files cannot be used.</exception>
    public static ProblemFile LoadFor(Plan plan, ProblemSource source) =>
        Load(source with { Options = source.Options with { SavedPlan = plan } });
}
