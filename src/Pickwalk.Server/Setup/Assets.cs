namespace Pickwalk.Server.Setup;

/// <summary>The files that are embedded in the server's assembly. It serves no other files.</summary>
internal static class Assets
{
    public static IEnumerable<string> Names => typeof(Assets).Assembly.GetManifestResourceNames();

    public static string Text(string name)
    {
        using var reader = new StreamReader(typeof(Assets).Assembly.GetManifestResourceStream(name)!);
        return reader.ReadToEnd();
    }
}
