using System.Text.Json;
using Pickwalk.Model;

namespace Pickwalk.Formats.Options;

/// <summary>An option that is stored in a problem's <see cref="Rules"/>, and so is written with the problem.</summary>
internal interface IRuleOption
{
    /// <summary>Whether the rules have a value for it other than the default.</summary>
    bool IsSetIn(Rules rules);

    /// <summary>Writes its value in the rules as a field.</summary>
    void Write(Utf8JsonWriter json, string name, Rules rules);
}
