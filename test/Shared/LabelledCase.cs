using System.Text.Json;

// More than a small machine has cores, since most tests wait for a process.
[assembly: Parallelize(Scope = ExecutionScope.MethodLevel, Workers = 4)]

namespace EolTasks.Tests;

/// <summary>One of the model-labelled cases in cases.json. Contents are bytes, one character for each.</summary>
internal sealed record LabelledCase(
    string Group,
    string Name,
    string File,
    string EditorConfig,
    string GitAttributes,
    string Input,
    string[]? Diagnostics,
    string Fixed,
    Dictionary<string, string> Others)
{
    public static LabelledCase[] All { get; } =
        JsonSerializer.Deserialize<LabelledCase[]>(
            System.IO.File.ReadAllText(Path.Combine(Scratch.RepositoryRoot, "test/Shared/cases.json")),
            JsonSerializerOptions.Web);

    /// <summary>A name that ends with "test" would make its folder one of tests.</summary>
    public string Folder => Name + "-case";

    internal void WriteTo(Scratch scratch, string folder)
    {
        scratch.Write($"{folder}/.editorconfig", EditorConfig).Write($"{folder}/{File}", Input);
        foreach ((string name, string content) in Others ?? [])
        {
            scratch.Write($"{folder}/{name}", content);
        }

        if (GitAttributes.Length > 0)
        {
            scratch.Write($"{folder}/.gitattributes", GitAttributes);
        }
    }
}
