using System.Runtime.InteropServices;
using System.Text;
using System.Text.Json;
using Pickwalk.Model;

namespace Pickwalk.Formats.Input;

/// <summary>
/// A value in a JSON file. Each accessor returns the value, or throws an error with the value's line and path.
/// </summary>
internal readonly struct JsonField
{
    /// <summary>How many errors of one list are reported before reading stops.</summary>
    private const int MaxErrors = 20;

    /// <summary>About 300 years: more than the model accepts, and well within the range of a TimeSpan.</summary>
    private const decimal MaxSeconds = 1e10m;

    // These two describe an expected value. They complete the remedy "Give ...".
    private const string ValidUnicode = "text without half of a \\u surrogate pair";
    private const string AnObject = "an object in { }";

    private readonly JsonSource source;
    private readonly JsonElement element;

    private JsonField(JsonSource source, JsonElement element)
    {
        this.source = source;
        this.element = element;
    }

    public bool IsList => element.ValueKind == JsonValueKind.Array;

    public bool IsObject => element.ValueKind == JsonValueKind.Object;

    public bool IsNumber => element.ValueKind == JsonValueKind.Number;

    /// <summary>The name of the file that holds this value.</summary>
    public string FileName => source.FileName;

    /// <summary>This value's file, line and path. Finding them takes a pass over the file.</summary>
    public FilePosition Position => source.PositionOf(element);

    private string RawText => Encoding.UTF8.GetString(JsonMarshal.GetRawUtf8Value(element));

    /// <summary>A required field of this object.</summary>
    public JsonField this[string name] => Optional(name) ?? throw MissingField(name);

    /// <summary>Parses a file and passes its root to <paramref name="read"/>, which must not keep it.</summary>
    public static T Read<T>(TextFile file, Func<JsonField, T> read, string? longListName = null)
    {
        file.RequireUnicode();
        return Read(file.Name, file.Bytes, read, longListName);
    }

    /// <summary>Parses UTF-8 and passes its root to <paramref name="read"/>, which must not keep it.</summary>
    /// <param name="fileName">The file's name in messages.</param>
    /// <param name="utf8">The file's content.</param>
    /// <param name="read">Reads the root.</param>
    /// <param name="longListName">
    /// A field of the root that may have millions of items. Each item exists only while <see cref="Items"/> reads it.
    /// </param>
    public static T Read<T>(
        string fileName, ReadOnlyMemory<byte> utf8, Func<JsonField, T> read, string? longListName = null)
    {
        try
        {
            var longList = longListName is null ? null : JsonLongList.Find(utf8, longListName);
            var documentBytes = longList is null ? utf8 : longList.RestOfFile();
            using var document = InputException.CatchOutOfMemory(
                fileName, () => JsonDocument.Parse(documentBytes, JsonSyntax.DocumentOptions));
            var source = new JsonSource(fileName, documentBytes, document.RootElement) { LongList = longList };
            return read(new JsonField(source, document.RootElement));
        }
        catch (JsonException error)
        {
            throw JsonSyntax.Error(fileName, utf8.Span, error);
        }
    }

    /// <summary>A field of this object; null if it is absent or has the value null.</summary>
    public JsonField? Optional(string name)
    {
        try
        {
            bool isPresent = Expect(JsonValueKind.Object, AnObject).TryGetProperty(name, out var value);
            return isPresent && value.ValueKind != JsonValueKind.Null ? At(value) : null;
        }
        catch (InvalidOperationException)
        {
            throw Mismatch(ValidUnicode);
        }
    }

    /// <summary>Throws if this object has a field that is not listed, so that a misspelling is not ignored.</summary>
    public JsonField RequireOnlyFields(params ReadOnlySpan<string> names)
    {
        if (HasOnly(names))
        {
            return this;
        }

        foreach (var (name, value) in Fields())
        {
            if (!names.Contains(name))
            {
                throw value.UnknownField(name, Spelling.Suggest(name, names.ToArray()));
            }
        }

        return this;
    }

    /// <summary>
    /// Accepts fields that other programs add, but refuses one that looks like a misspelling of an absent field.
    /// </summary>
    public JsonField RejectMisspellingsOf(params string[] names)
    {
        var fields = Fields();
        string[] absent = [.. names.Except(fields.Select(entry => entry.Name))];
        foreach (var (name, value) in fields.Where(entry => !names.Contains(entry.Name)))
        {
            if (Spelling.Nearest(name, absent) is { } intended)
            {
                throw value.UnknownField(name, $"Did you mean '{intended}'?");
            }
        }

        return this;
    }

    /// <summary>The fields of this object, in the file's order.</summary>
    public List<(string Name, JsonField Value)> Fields()
    {
        List<(string, JsonField)> fields = [];
        HashSet<string> seen = [];
        foreach (var property in Expect(JsonValueKind.Object, AnObject).EnumerateObject())
        {
            string name = NameOf(property);
            if (!seen.Add(name))
            {
                throw At(property.Value).Error(DiagnosticCodes.RepeatedName, "This field is given twice.", "Keep one.");
            }

            fields.Add((name, At(property.Value)));
        }

        return fields;
    }

    /// <summary>Reads every item of this list, and then reports the errors of all of them together.</summary>
    public List<T> Items<T>(Func<JsonField, T> read)
    {
        List<T> items = [];
        List<Diagnostic>? errors = null;
        foreach (var item in EnumerateItems())
        {
            try
            {
                items.Add(read(item));
            }
            catch (InputException error)
            {
                errors ??= [];
                errors.AddRange(error.Diagnostics);
                if (errors.Count > MaxErrors)
                {
                    var more = FilePosition.InFile(FileName)
                        .Error(InputCodes.MoreNotListed, "There are more errors later in the file.", remedy: null);
                    throw new InputException([.. errors.Take(MaxErrors), more]);
                }
            }
        }

        return errors is null ? items : throw new InputException([.. errors]);
    }

    /// <summary>Reads an object whose field names are chosen by the user.</summary>
    public Dictionary<string, T> Map<T>(Func<JsonField, T> read) =>
        Fields().ToDictionary(entry => entry.Name, entry => read(entry.Value));

    /// <summary>Reads a list, or a single value as a list of one.</summary>
    public List<T> OneOrMany<T>(Func<JsonField, T> read) => IsList ? Items(read) : [read(this)];

    /// <summary>Refuses a file whose <c>formatVersion</c> this program does not know.</summary>
    public void RequireVersion(int newest)
    {
        if (Optional("formatVersion") is { } version && (version.Int() < 1 || version.Int() > newest))
        {
            throw version.Error(
                JsonCodes.UnknownFormatVersion,
                $"The file has format version {version.Int()}, and this Pickwalk reads version {newest}.",
                version.Int() > newest ? "Use a newer Pickwalk." : "Correct the number.");
        }
    }

    /// <summary>The value as text. A number is taken as it is written, since ids often look like numbers.</summary>
    public string Text()
    {
        try
        {
            return IsNumber ? element.GetRawText() : Expect(JsonValueKind.String, "text in quotes").GetString()!;
        }
        catch (InvalidOperationException)
        {
            throw Mismatch(ValidUnicode);
        }
    }

    public decimal Decimal() => Expect(JsonValueKind.Number, "a number").TryGetDecimal(out decimal value)
        ? value
        : throw Mismatch("a smaller number");

    /// <summary>A number within the range of a decimal, so that sums of such numbers stay finite.</summary>
    public double Double()
    {
        if (!Expect(JsonValueKind.Number, "a number").TryGetDouble(out double value)
            || Math.Abs(value) > (double)decimal.MaxValue)
        {
            throw Mismatch("a smaller number");
        }

        // A negative zero would be printed with its sign.
        return value == 0 ? 0 : value;
    }

    public TimeSpan Seconds()
    {
        decimal seconds = Decimal();
        return Math.Abs(seconds) <= MaxSeconds
            ? TimeSpan.FromTicks((long)(seconds * TimeSpan.TicksPerSecond))
            : throw Mismatch("fewer seconds");
    }

    public int Int()
    {
        decimal value = Decimal();
        return decimal.IsInteger(value) && Math.Abs(value) <= int.MaxValue
            ? (int)value
            : throw Mismatch("a whole number");
    }

    public bool Bool() => element.ValueKind is JsonValueKind.True or JsonValueKind.False
        ? element.GetBoolean()
        : throw Mismatch("true or false");

    public T Choice<T>()
        where T : struct, Enum =>
        EnumNames.Parse<T>(Text()) ?? throw Mismatch("one of: " + string.Join(", ", EnumNames.All<T>()));

    /// <summary>Builds a part of the model. If the model refuses it, the error names the field that is wrong.</summary>
    public T Validated<T>(Func<T> build)
    {
        try
        {
            return build();
        }
        catch (InvalidProblemException error)
        {
            var wrongField = IsObject && error.ParamName is { } name ? Optional(name) : null;
            var position = (wrongField ?? this).Position;
            if (error.Index is { } index && wrongField is { IsList: true } list)
            {
                position = list.EnumerateItems().Skip(index).Select(item => item.Position).FirstOrDefault(position);
            }

            // The model's own name for the field is not a path in this file.
            throw new InputException(position.Locate(error.Diagnostic with { Field = null }));
        }
    }

    /// <summary>An error about this value, with its file, line and path.</summary>
    public InputException Error(string code, MessageText message, MessageText? remedy) =>
        new(Position.Error(code, message, remedy, IsList || IsObject ? null : RawText.Trim('"')));

    /// <summary>The error for a value of the wrong type or range.</summary>
    /// <param name="expected">What is allowed, such as "a whole number".</param>
    public InputException Mismatch(string expected) =>
        Error(DiagnosticCodes.InvalidValue, $"The value is {InputException.Quote(RawText)}.", $"Give {expected}.");

    private IEnumerable<JsonField> EnumerateItems()
    {
        var list = Expect(JsonValueKind.Array, "a list in [ ]");
        if (source.LongList is not { } longList || source.OffsetOf(list) != longList.Start)
        {
            foreach (var item in list.EnumerateArray())
            {
                yield return At(item);
            }

            yield break;
        }

        foreach (var (index, range) in longList.Items.Index())
        {
            using var document = JsonDocument.Parse(longList.Utf8[range], JsonSyntax.DocumentOptions);
            var item = document.RootElement;
            var itemSource = new JsonSource(FileName, longList.Utf8, item, $"{longList.Name}[{index}]");
            yield return new JsonField(itemSource, item);
        }
    }

    /// <summary>Tests without allocating that this object has only the given fields, each at most once.</summary>
    private bool HasOnly(ReadOnlySpan<string> names)
    {
        Span<bool> isSeen = stackalloc bool[names.Length];
        foreach (var property in Expect(JsonValueKind.Object, AnObject).EnumerateObject())
        {
            int index = 0;
            while (index < names.Length && !Ascii.Equals(JsonMarshal.GetRawUtf8PropertyName(property), names[index]))
            {
                index++;
            }

            if (index == names.Length || isSeen[index])
            {
                return false;
            }

            isSeen[index] = true;
        }

        return true;
    }

    private InputException MissingField(string name)
    {
        string? similar = Spelling.Nearest(name, Fields().Select(entry => entry.Name).Except([name]));
        return Error(
            DiagnosticCodes.MissingValue,
            $"The field \"{name}\" is missing.",
            similar is null ? "Add it." : $"Check the spelling of '{similar}'.");
    }

    private InputException UnknownField(string name, string remedy) =>
        Error(JsonCodes.UnknownField, $"There is no field {InputException.Quote(name)} here.", remedy);

    private JsonField At(JsonElement value) => new(source, value);

    private JsonElement Expect(JsonValueKind kind, string expected) =>
        element.ValueKind == kind ? element : throw Mismatch(expected);

    private string NameOf(JsonProperty property)
    {
        try
        {
            return property.Name;
        }
        catch (InvalidOperationException)
        {
            throw Mismatch(ValidUnicode);
        }
    }
}
