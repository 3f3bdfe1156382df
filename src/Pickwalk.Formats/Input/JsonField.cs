using System.Runtime.InteropServices;
using System.Text;
using System.Text.Json;
using Pickwalk.Model;

namespace Pickwalk.Formats.Input;

/// <summary>A value in a JSON file. Each accessor gives the value, or an error with the field's line and path.</summary>
internal readonly struct JsonField(TextFile file, JsonElement root, JsonElement element)
{
    private const int MostErrors = 20;
    private const decimal MostSeconds = 1e10m;
    private const string WholeCharacters = "text without half of a \\u surrogate pair";

    public static JsonDocumentOptions Lenient { get; } =
        new() { CommentHandling = JsonCommentHandling.Skip, AllowTrailingCommas = true, MaxDepth = Limits.JsonDepth };

    public bool IsList => element.ValueKind == JsonValueKind.Array;

    public bool IsObject => element.ValueKind == JsonValueKind.Object;

    public bool IsNumber => element.ValueKind == JsonValueKind.Number;

    public JsonField this[string name] => Optional(name) ?? throw Error(
        $"The field \"{name}\" is missing. "
        + (Spelling.Nearest(name, Fields().Select(entry => entry.Name).Except([name])) is { } slip
            ? $"Is '{slip}' a slip for it?"
            : "Add it."));

    public static T Read<T>(TextFile file, Func<JsonField, T> read)
    {
        file.RequireUnicode();
        try
        {
            using var document = InputException.GuardingMemory(file.Name, () => JsonDocument.Parse(file.Bytes, Lenient));
            return read(new JsonField(file, document.RootElement, document.RootElement));
        }
        catch (JsonException error)
        {
            string cause = error.Message.Split(" LineNumber:")[0];
            throw new InputException(
                file.Name,
                $"line {error.LineNumber + 1}, column {error.BytePositionInLine + 1}",
                cause.Contains("depth", StringComparison.Ordinal) && cause.Contains("maximum", StringComparison.Ordinal)
                    ? $"Brackets are nested more than {Limits.JsonDepth} deep, which is never needed. Check that this is the right file."
                    : $"This is not valid JSON. {cause} Look for a missing comma, quote or bracket just before this place.");
        }
    }

    public JsonField? Optional(string name)
    {
        try
        {
            return Expect(JsonValueKind.Object, "an object in { }").TryGetProperty(name, out var value)
                && value.ValueKind != JsonValueKind.Null
                ? At(value)
                : null;
        }
        catch (InvalidOperationException)
        {
            throw Mismatch(WholeCharacters);
        }
    }

    /// <summary>Refuses any other field, so that a misspelt one is never ignored.</summary>
    public JsonField Allowing(params ReadOnlySpan<string> names)
    {
        foreach (var (name, value) in Fields())
        {
            if (!names.Contains(name))
            {
                throw value.Error($"There is no field {InputException.Quote(name)} here. {Spelling.Suggest(name, names.ToArray())}");
            }
        }

        return this;
    }

    /// <summary>Passes over fields that other programs add, but refuses one that looks like a slip for a field that is absent.</summary>
    public JsonField Expecting(params string[] names)
    {
        var fields = Fields();
        foreach (var (name, value) in fields.Where(entry => !names.Contains(entry.Name)))
        {
            if (Spelling.Nearest(name, names.Except(fields.Select(entry => entry.Name))) is { } meant)
            {
                throw value.Error($"There is no field {InputException.Quote(name)} here. Did you mean '{meant}'?");
            }
        }

        return this;
    }

    public List<(string Name, JsonField Value)> Fields()
    {
        List<(string, JsonField)> fields = [];
        HashSet<string> seen = [];
        foreach (var property in Expect(JsonValueKind.Object, "an object in { }").EnumerateObject())
        {
            string name = Unescape(() => property.Name);
            fields.Add(
                (name, seen.Add(name) ? At(property.Value) : throw At(property.Value).Error("This field is given twice. Keep one.")));
        }

        return fields;
    }

    /// <summary>Reads every item, and then reports the errors of all of them.</summary>
    public List<T> Items<T>(Func<JsonField, T> read)
    {
        List<T> items = [];
        List<string>? errors = null;
        foreach (var item in Expect(JsonValueKind.Array, "a list in [ ]").EnumerateArray())
        {
            try
            {
                items.Add(read(At(item)));
            }
            catch (InputException error)
            {
                (errors ??= []).AddRange(error.Message.Split('\n'));
                if (errors.Count > MostErrors)
                {
                    errors = [.. errors.Take(MostErrors), InputException.Describe(file.Name, null, "There are more errors further on.")];
                    break;
                }
            }
        }

        return errors is null ? items : throw new InputException(string.Join('\n', errors));
    }

    public Dictionary<string, T> Each<T>(Func<JsonField, T> read) => Fields().ToDictionary(entry => entry.Name, entry => read(entry.Value));

    public List<T> OneOrMany<T>(Func<JsonField, T> read) => IsList ? Items(read) : [read(this)];

    public void RequireVersion(int newest)
    {
        if (Optional("formatVersion") is { } version && (version.Int() < 1 || version.Int() > newest))
        {
            throw version.Error(
                $"The file has format version {version.Int()}, and this Pickwalk reads version {newest}. Use a newer Pickwalk.");
        }
    }

    /// <summary>Text. A number is taken as it is written, since ids often look like one.</summary>
    public string Text() =>
        element.ValueKind == JsonValueKind.Number
            ? element.GetRawText()
            : Unescape(Expect(JsonValueKind.String, "text in quotes").GetString);

    public decimal Decimal() =>
        Expect(JsonValueKind.Number, "a number").TryGetDecimal(out decimal value) ? value : throw Mismatch("a smaller number");

    public double Double() => Decimal() == 0 ? 0 : element.GetDouble();

    public TimeSpan Seconds() => Math.Abs(Decimal()) <= MostSeconds
        ? TimeSpan.FromTicks((long)(Decimal() * TimeSpan.TicksPerSecond))
        : throw Mismatch("fewer seconds");

    public int Int() =>
        Decimal() is var value && decimal.IsInteger(value) && Math.Abs(value) <= int.MaxValue
            ? (int)value
            : throw Mismatch("a whole number");

    public bool Bool() =>
        element.ValueKind is JsonValueKind.True or JsonValueKind.False ? element.GetBoolean() : throw Mismatch("true or false");

    public T Choice<T>()
        where T : struct, Enum => EnumNames.Parse<T>(Text()) ?? throw Mismatch("one of: " + string.Join(", ", EnumNames.All<T>()));

    /// <summary>Builds a part of the model, and points its objection, if any, at the field that it is about.</summary>
    public T Validated<T>(Func<T> build)
    {
        try
        {
            return build();
        }
        catch (InvalidProblemException error)
        {
            var culprit = element.ValueKind == JsonValueKind.Object && error.ParamName is { } name ? Optional(name) : null;
            culprit = error.Index is { } item && culprit is { IsList: true } list ? list.Items(entry => entry)[item] : culprit;
            throw (culprit ?? this).Error(error.Reason);
        }
    }

    public InputException Error(string message) => new(Describe(message));

    /// <summary>A message behind the file's name and the field's place.</summary>
    public string Describe(string message)
    {
        int offset = OffsetOf(element);
        string path = PathTo(offset, root).TrimStart('.');
        return InputException.Describe(file.Name, $"line {file.LineAt(offset)}{(path.Length == 0 ? "" : ", " + path)}", message);
    }

    private JsonField At(JsonElement value) => new(file, root, value);

    private JsonElement Expect(JsonValueKind kind, string wanted) => element.ValueKind == kind ? element : throw Mismatch(wanted);

    private InputException Mismatch(string wanted) => Error($"The value is {InputException.Quote(element.GetRawText())}. Give {wanted}.");

    private string Unescape(Func<string?> read)
    {
        try
        {
            return read() ?? "";
        }
        catch (InvalidOperationException)
        {
            throw Mismatch(WholeCharacters);
        }
    }

    // The document reads the file's own bytes, so an element's place follows from where its bytes lie.
    private int OffsetOf(JsonElement value) => file.Bytes.Span.Overlaps(JsonMarshal.GetRawUtf8Value(value), out int offset) ? offset : 0;

    private string PathTo(int offset, JsonElement from)
    {
        var children = from.ValueKind switch
        {
            JsonValueKind.Object => from.EnumerateObject()
                .Select(property => ("." + Encoding.UTF8.GetString(JsonMarshal.GetRawUtf8PropertyName(property)), property.Value)),
            JsonValueKind.Array => from.EnumerateArray().Select((item, index) => ($"[{index}]", item)),
            _ => [],
        };
        foreach (var (step, child) in children.Reverse())
        {
            if (OffsetOf(child) <= offset)
            {
                return step + PathTo(offset, child);
            }
        }

        return "";
    }
}
