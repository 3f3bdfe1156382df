using Google.OrTools.Init;

namespace Pickwalk.Bounds;

internal static class NativeSolvers
{
    private static readonly Lazy<bool> Loaded = new(() =>
    {
        try
        {
            return OrToolsVersion.MajorNumber() > 0;
        }
        catch (Exception error)
            when ((error.InnerException ?? error) is DllNotFoundException or BadImageFormatException or TypeInitializationException)
        {
            return false;
        }
    });

    /// <summary>Whether OR-Tools has a native library for this platform. It has none for musl, nor for Windows on Arm.</summary>
    public static bool AreAvailable => Loaded.Value;
}
