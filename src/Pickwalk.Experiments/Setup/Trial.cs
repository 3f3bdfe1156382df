namespace Pickwalk.Experiments.Setup;

/// <summary>One method to run on one generated problem. The journal file stores these property names.</summary>
/// <param name="Method">The method's name.</param>
/// <param name="Scenario">The number of the problem's scenario.</param>
/// <param name="Orders">How many orders the problem has.</param>
/// <param name="Seed">The seed of the problem and of the search.</param>
/// <param name="TimeLimit">The time limit in seconds. It is 0 for a method that does not search.</param>
internal sealed record Trial(string Method, int Scenario, int Orders, long Seed, double TimeLimit);
