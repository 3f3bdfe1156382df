namespace Pickwalk.Experiments;

/// <summary>One method on one problem. <paramref name="TimeLimit"/> is in seconds, and 0 for a method that does not search.</summary>
internal sealed record Trial(string Method, int Scenario, int Orders, long Seed, double TimeLimit);
