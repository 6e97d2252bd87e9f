using System.Runtime.CompilerServices;
using EolTasks.Core.Git;

namespace EolTasks.Core.Config;

/// <summary>
/// This class finds a file's policy. Only the matching is done for every file: a policy is built once for each set of
/// matching lines, and a project has few such sets. An instance must be used by only one thread at a time.
/// </summary>
internal sealed class PolicyResolver(PolicyBuilder builder)
{
    private readonly Node _root = new();
    private readonly List<ConfigSection> _sections = [];
    private readonly List<AttributeLine> _attributeLines = [];

    public Policy For(FolderConfig folder, string name)
    {
        _sections.Clear();
        _attributeLines.Clear();
        if (folder.GlobalConfigs.Severities is { } severities)
        {
            _sections.Add(severities);
        }

        if (folder.OuterConfigs.Count > 0)
        {
            AddOuterExemption(folder, name);
        }

        folder.EditorConfigs?.Match(name, _sections);
        folder.Git.MatchAttributes(name, _attributeLines);

        // Each repository has one object for its macros, so this step keeps the policies of repositories apart.
        Node node = _root.Next(folder.Git.Macros);
        foreach (ConfigSection section in _sections)
        {
            node = node.Next(section);
        }

        foreach (AttributeLine line in _attributeLines)
        {
            node = node.Next(line);
        }

        node.Policy ??= builder.Build(_sections, _attributeLines, folder.Git);
        return node.Policy;
    }

    /// <summary>
    /// Adds the section from above a nested root = true that exempts the file, if there is one. Of all that is set
    /// above a nested root = true, only eol_check = false reaches past it. It is added before the inner sections, so
    /// that these can overrule it.
    /// </summary>
    private void AddOuterExemption(FolderConfig folder, string name)
    {
        List<ConfigSection> matching = [];
        folder.OuterConfigs.ForEach(outer => outer.Match(name, matching));
        ConfigSection? last = matching.FindLast(section => section.WithEolCheckOnly.Pairs.Count > 0)?.WithEolCheckOnly;
        if (last is not null && ConfigKeys.NormalizeValue(last.Pairs[last.Pairs.Count - 1].Value) == "false")
        {
            _sections.Add(last);
        }
    }

    /// <summary>
    /// Represents a node of the trie that caches policies. The path to a node is the sequence of matching sections and
    /// lines, which are compared by reference.
    /// </summary>
    private sealed class Node
    {
        private Dictionary<object, Node>? _children;

        public Policy? Policy { get; set; }

        public Node Next(object key)
        {
            _children ??= new Dictionary<object, Node>(ByIdentity.Instance);
            if (!_children.TryGetValue(key, out Node? child))
            {
                child = new Node();
                _children[key] = child;
            }

            return child;
        }
    }

    private sealed class ByIdentity : IEqualityComparer<object>
    {
        public static readonly ByIdentity Instance = new();

        public new bool Equals(object? x, object? y) => ReferenceEquals(x, y);

        public int GetHashCode(object obj) => RuntimeHelpers.GetHashCode(obj);
    }
}
