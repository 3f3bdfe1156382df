using Pickwalk.Support;

namespace Pickwalk.Batching;

/// <summary>How freely an annealer moves, in ticks.</summary>
/// <param name="Temperature">The size of a change for the worse that is readily made.</param>
/// <param name="Adaptation">How quickly prices follow the loads.</param>
/// <param name="Stiffness">What it costs to overload a batch by one typical order, beyond its price.</param>
internal readonly record struct Climate(float Temperature, float Stiffness, float Adaptation)
{
    // In costs of a typical order, so that they suit any size and unit.
    private static readonly double Hot = Knob.Of("HOT", 0.11), Cold = Knob.Of("COLD", 0.025);
    private static readonly double Soft = Knob.Of("SOFT", 0.008), Firm = Knob.Of("FIRM", 0.04), Rigid = Knob.Of("RIGID", 5);
    private static readonly double Setting = Knob.Of("SET", 0.8);

    /// <summary>The climate when a share of a run is over. It cools throughout, and towards the end it squeezes out all overload.</summary>
    public static Climate At(double used, double scale) => new(
        (float)(scale * Between(Hot, Cold, used)),
        (float)(scale * (used < Setting ? Between(Soft, Firm, used / Setting) : Between(Firm, Rigid, (used - Setting) / (1 - Setting)))),
        (float)Between(Eta, Eta2, used));

    private static readonly double Eta = Knob.Of("ETA", 0.15), Eta2 = Knob.Of("ETA2", 0.04);

    private static double Between(double from, double to, double share) => from * Math.Pow(to / from, share);
}
