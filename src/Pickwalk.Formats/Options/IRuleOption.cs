using System.Text.Json;
using Pickwalk.Model;

namespace Pickwalk.Formats.Options;

/// <summary>An option that is stored in a problem's <see cref="Rules"/>, and so is written with the problem.</summary>
internal interface IRuleOption
{
    /// <summary>Whether the rules have a value for this option other than the default.</summary>
    bool IsSetIn(Rules rules);

    /// <summary>Writes the value that the rules have for this option as a JSON field.</summary>
    void Write(Utf8JsonWriter json, string name, Rules rules);
}
