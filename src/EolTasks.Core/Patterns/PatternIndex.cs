using System.Runtime.CompilerServices;

namespace EolTasks.Core.Patterns;

/// <summary>
/// This class finds out which of many patterns may match a path, in a time that does not grow with their number. Each
/// pattern is stored under a piece of text that all its matches contain, such as ".cs" for "*.cs". The pieces form a
/// trie, with one character on each node. The class is thread-safe.
/// </summary>
internal sealed class PatternIndex<T>
    where T : class
{
    /// <summary>With up to this many patterns, trying all of them is quicker than using the trie.</summary>
    private const int MaxPatternsWithoutTrie = 24;

    private const int RootCount = 2048;

    // Each file is searched for several times, so a thread uses one list for all its searches.
    [ThreadStatic]
    private static List<int>? _found;

    private readonly List<T> _patterns;
    private readonly List<int> _alwaysTried = [];

    // A root is chosen by the first two characters of a piece. At most positions in a path, no piece starts.
    private readonly Node?[]? _roots;

    /// <param name="patterns">The patterns, which must not change afterwards.</param>
    /// <param name="literalsOf">Gives the pieces of text that every match of a pattern contains.</param>
    public PatternIndex(List<T> patterns, Func<T, List<string>> literalsOf)
    {
        _patterns = patterns;
        _roots = patterns.Count <= MaxPatternsWithoutTrie ? null : new Node?[RootCount];
        for (int i = 0; i < patterns.Count; i++)
        {
            List<int> place = _roots is null ? _alwaysTried : BestPlaceFor(literalsOf(patterns[i]));
            place.Add(i);
        }
    }

    /// <summary>
    /// Returns the patterns that may match a path, in their original order. The list may be shared, so the caller must
    /// not change it.
    /// </summary>
    public List<T> Candidates(string folder, string name)
    {
        if (_roots is null)
        {
            return _patterns;
        }

        List<int> found = Search(folder, name);
        found.Sort();

        // A piece may stand twice in the path.
        List<T> candidates = [];
        for (int i = 0; i < found.Count; i++)
        {
            if (i == 0 || found[i] != found[i - 1])
            {
                candidates.Add(_patterns[found[i]]);
            }
        }

        return candidates;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int RootOf(char first, char second) => ((first * 32) + second) & (RootCount - 1);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static char At(string folder, string name, int at) =>
        at < folder.Length ? folder[at] : name[at - folder.Length];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Node? Find(Node? node, char character)
    {
        while (node is not null && node.Character != character)
        {
            node = node.Sibling;
        }

        return node;
    }

    /// <summary>
    /// Returns the index of each pattern whose piece occurs in the path. The next search overwrites the list.
    /// </summary>
    private List<int> Search(string folder, string name)
    {
        if (_roots is null)
        {
            return _alwaysTried;
        }

        _found ??= [];
        List<int> found = _found;
        found.Clear();
        found.AddRange(_alwaysTried);
        int length = folder.Length + name.Length;
        for (int start = 0; start + 1 < length; start++)
        {
            Node? first = _roots[RootOf(At(folder, name, start), At(folder, name, start + 1))];
            for (int at = start; first is not null && at < length; at++)
            {
                Node? node = Find(first, At(folder, name, at));
                if (node?.PatternIndexes is { } indexes)
                {
                    found.AddRange(indexes);
                }

                first = node?.FirstChild;
            }
        }

        return found;
    }

    /// <summary>
    /// Returns the list in which to store a pattern with the given pieces. The piece that the fewest other patterns use
    /// distinguishes it best. If several are equal in that, the longest is chosen.
    /// </summary>
    private List<int> BestPlaceFor(List<string> texts)
    {
        List<int>? best = null;
        int bestLength = 0;
        foreach (string text in texts.FindAll(text => text.Length > 1))
        {
            Node node = GetOrAddNode(text);
            node.PatternIndexes ??= [];
            List<int> indexes = node.PatternIndexes;
            if (best is null || indexes.Count < best.Count || (indexes.Count == best.Count && text.Length > bestLength))
            {
                best = indexes;
                bestLength = text.Length;
            }
        }

        return best ?? _alwaysTried;
    }

    /// <summary>Adds a piece to the trie if it is not there yet, and returns the node at which it ends.</summary>
    private Node GetOrAddNode(string text)
    {
        int root = RootOf(text[0], text[1]);
        Node? node = Find(_roots![root], text[0]);
        if (node is null)
        {
            node = new Node(text[0], Sibling: _roots[root]);
            _roots[root] = node;
        }

        for (int at = 1; at < text.Length; at++)
        {
            Node? child = Find(node.FirstChild, text[at]);
            if (child is null)
            {
                child = new Node(text[at], Sibling: node.FirstChild);
                node.FirstChild = child;
            }

            node = child;
        }

        return node;
    }

    private sealed record Node(char Character, Node? Sibling)
    {
        public Node? FirstChild { get; set; }

        /// <summary>Gets or sets the indexes of the patterns whose piece ends at this node.</summary>
        public List<int>? PatternIndexes { get; set; }
    }
}
