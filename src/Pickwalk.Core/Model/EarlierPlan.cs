using System.Collections.Immutable;

namespace Pickwalk.Model;

/// <summary>
/// The plan that a new one replaces. Its started batches stay exactly as they are, and its other batches are the
/// starting point of the search.
/// </summary>
public sealed class EarlierPlan
{
    /// <summary>Creates an earlier plan with its started batches.</summary>
    /// <param name="plan">The plan.</param>
    /// <param name="started">
    /// The numbers of its batches that are under way or done, in addition to its own <see cref="Plan.Started"/>.
    /// </param>
    /// <exception cref="InvalidProblemException">The plan has no batch of such a number, or more than one.</exception>
    public EarlierPlan(Plan plan, IEnumerable<int> started)
    {
        ArgumentNullException.ThrowIfNull(plan);
        Plan = plan;
        var byNumber = plan.Batches.ToLookup(batch => batch.Number);
        Batch WithNumber(int number)
        {
            Batch[] found = [.. byNumber[number]];
            return found is [var batch]
                ? batch
                : throw new InvalidProblemException(
                    DiagnosticCodes.UnknownName,
                    nameof(started),
                    $"Batch {number} is given as started, but the earlier plan has {found.Length} such batches.",
                    $"Give numbers from its pick list.",
                    number);
        }

        Started = [.. Require.Items(started).Union(plan.Started).Order().Select(WithNumber)];
    }

    /// <summary>The plan.</summary>
    public Plan Plan { get; }

    /// <summary>Its batches that are under way or done.</summary>
    public ImmutableArray<Batch> Started { get; }
}
