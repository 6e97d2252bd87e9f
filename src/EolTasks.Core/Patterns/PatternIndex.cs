using System.Runtime.CompilerServices;

namespace EolTasks.Core.Patterns;

/// <summary>
/// Tells which of many patterns may match a path, in a time that does not grow with their number. Each pattern is filed
/// under a piece of text that all its matches contain, in a tree with one character on each node. Safe for threads.
/// </summary>
internal sealed class PatternIndex<T>
    where T : class
{
    /// <summary>Up to this many, trying all of them is quicker.</summary>
    private const int Few = 24;

    private const int Roots = 2048;

    private readonly List<T> _patterns;
    private readonly List<int> _withoutText = [];

    // By the first two characters of a piece. Most places in a path start none.
    private readonly Node?[]? _roots;

    /// <param name="patterns">They must not change afterwards.</param>
    /// <param name="textsOf">Gives the pieces of text that every match of a pattern contains.</param>
    public PatternIndex(List<T> patterns, Func<T, List<string>> textsOf)
    {
        _patterns = patterns;
        if (patterns.Count <= Few)
        {
            return;
        }

        _roots = new Node?[Roots];
        for (int i = 0; i < patterns.Count; i++)
        {
            BestPlaceFor(textsOf(patterns[i])).Add(i);
        }
    }

    /// <summary>In the order of the patterns. The list may be shared, and is only to be read.</summary>
    public List<T> Candidates(string folder, string name)
    {
        if (_roots is null)
        {
            return _patterns;
        }

        List<int> found = [];
        Visit(folder + name, found.Add);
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

    /// <summary>The last pattern that matches, or null.</summary>
    public T? Last(string folder, string name, Predicate<T> matches)
    {
        if (_roots is null)
        {
            return _patterns.FindLast(matches);
        }

        int last = -1;
        Visit(folder + name, position => last = position > last && matches(_patterns[position]) ? position : last);
        return last < 0 ? null : _patterns[last];
    }

    private static int RootAt(string text, int at) => ((text[at] * 32) + text[at + 1]) % Roots;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Node? Find(Node? node, char character)
    {
        while (node is not null && node.Character != character)
        {
            node = node.Sibling;
        }

        return node;
    }

    /// <summary>Gives the position of each pattern whose piece stands in the path.</summary>
    private void Visit(string path, Action<int> take)
    {
        _withoutText.ForEach(take);
        for (int start = 0; start + 1 < path.Length; start++)
        {
            Node? first = _roots![RootAt(path, start)];
            for (int at = start; at < path.Length && Find(first, path[at]) is { } node; at++)
            {
                node.Filed?.ForEach(take);
                first = node.FirstChild;
            }
        }
    }

    /// <summary>The piece with the fewest other patterns tells them apart best. Of equals, the longest does.</summary>
    private List<int> BestPlaceFor(List<string> texts)
    {
        List<int>? best = null;
        int bestLength = 0;
        foreach (string text in texts.FindAll(text => text.Length > 1))
        {
            List<int> filed = Grow(text).Filed ??= [];
            if (best is null || filed.Count < best.Count || (filed.Count == best.Count && text.Length > bestLength))
            {
                best = filed;
                bestLength = text.Length;
            }
        }

        return best ?? _withoutText;
    }

    /// <summary>The node at which a piece ends.</summary>
    private Node Grow(string text)
    {
        int root = RootAt(text, 0);
        Node node = Find(_roots![root], text[0]) ?? (_roots[root] = new Node(text[0], _roots[root]));
        for (int at = 1; at < text.Length; at++)
        {
            node = Find(node.FirstChild, text[at]) ?? (node.FirstChild = new Node(text[at], node.FirstChild));
        }

        return node;
    }

    private sealed record Node(char Character, Node? Sibling)
    {
        public Node? FirstChild { get; set; }

        /// <summary>The positions of the patterns whose piece ends here.</summary>
        public List<int>? Filed { get; set; }
    }
}
