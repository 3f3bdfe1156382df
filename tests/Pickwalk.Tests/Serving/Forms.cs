namespace Pickwalk.Tests.Serving;

/// <summary>Builds the multipart forms in which files are sent to the server.</summary>
internal static class Forms
{
    /// <summary>A form whose parts are files from the examples folder.</summary>
    public static MultipartFormDataContent OfExamples(params (string Part, string Example)[] files)
    {
        var form = new MultipartFormDataContent();
        foreach (var (part, example) in files)
        {
            form.Add(new ByteArrayContent(File.ReadAllBytes(Folders.Example(example))), part, example);
        }

        return form;
    }

    /// <summary>A form with a table of orders, the example warehouse, and settings in JSON.</summary>
    public static MultipartFormDataContent OfTable(string orders, string settings)
    {
        var form = OfExamples(("warehouse", "warehouse.json"));
        form.Add(new StringContent(orders), "orders", "orders.csv");
        form.Add(new StringContent(settings), "settings");
        return form;
    }
}
