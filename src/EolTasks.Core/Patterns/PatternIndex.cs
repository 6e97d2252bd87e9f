namespace EolTasks.Core.Patterns;

/// <summary>
/// Tells which of many patterns may match a path, in a time that does not grow with their number. Each pattern is filed
/// under a piece of text that all its matches contain. Once it is filled, it is safe for threads.
/// </summary>
internal sealed class PatternIndex<T>
    where T : class
{
    /// <summary>Up to this many, trying all of them is quicker.</summary>
    private const int Few = 24;

    private readonly List<T> _all = [];
    private readonly Node _inName = new();
    private readonly Node _inPath = new();

    /// <param name="item">What the pattern stands for.</param>
    /// <param name="texts">Pieces of text that every match contains.</param>
    /// <param name="isForName">Whether it is matched with a name alone, and not with its folder.</param>
    public void Add(T item, List<string> texts, bool isForName = false)
    {
        // The piece that the fewest other patterns are filed under tells them apart best. Of equals, the longest does.
        Node root = isForName ? _inName : _inPath;
        Node best = root;
        foreach (string text in texts)
        {
            Node node = root.Grow(text);
            bool isBetter = node.Count < best.Count || (node.Count == best.Count && node.Depth > best.Depth);
            best = best == root || isBetter ? node : best;
        }

        (best.Items ??= []).Add(_all.Count);
        _all.Add(item);
    }

    /// <summary>In the order in which they were added. The list may be shared, and is only to be read.</summary>
    public List<T> Candidates(string folder, string name)
    {
        if (_all.Count <= Few)
        {
            return _all;
        }

        List<int> found = [];
        _inName.Collect(name, found);
        _inPath.Collect(_inPath.HasChildren ? folder + name : "", found);
        found.Sort();
        List<T> candidates = new(found.Count);
        for (int i = 0; i < found.Count; i++)
        {
            if (i == 0 || found[i] != found[i - 1])
            {
                candidates.Add(_all[found[i]]);
            }
        }

        return candidates;
    }

    /// <summary>A tree of the pieces, with one character on each edge.</summary>
    private sealed class Node
    {
        private const int FewEdges = 3;

        private string _edges = "";
        private Node[] _children = [];

        /// <summary>A node with many edges, such as the root, also has its children by their ASCII code.</summary>
        private Node?[] _byCode = [];

        public List<int>? Items { get; set; }

        public int Count => Items?.Count ?? 0;

        public int Depth { get; private init; }

        public bool HasChildren => _edges.Length > 0;

        public Node Grow(string text)
        {
            Node node = this;
            foreach (char c in text)
            {
                node = node.Child(c) ?? node.AddChild(c);
            }

            return node;
        }

        /// <summary>Adds the items of every piece that stands anywhere in a text.</summary>
        public void Collect(string text, List<int> found)
        {
            AddTo(found);
            for (int start = 0; start < text.Length; start++)
            {
                Node? node = this;
                for (int at = start; at < text.Length && (node = node?.Child(text[at])) is not null; at++)
                {
                    node.AddTo(found);
                }
            }
        }

        private Node AddChild(char c)
        {
            var child = new Node { Depth = Depth + 1 };
            _edges += c;
            _children = [.. _children, child];
            _byCode = _edges.Length > FewEdges ? new Node?[128] : [];
            for (int edge = 0; edge < _edges.Length; edge++)
            {
                if (_edges[edge] < _byCode.Length)
                {
                    _byCode[_edges[edge]] = _children[edge];
                }
            }

            return child;
        }

        private Node? Child(char c)
        {
            if (c < _byCode.Length)
            {
                return _byCode[c];
            }

            for (int edge = 0; edge < _edges.Length; edge++)
            {
                if (_edges[edge] == c)
                {
                    return _children[edge];
                }
            }

            return null;
        }

        private void AddTo(List<int> found)
        {
            if (Items is not null)
            {
                found.AddRange(Items);
            }
        }
    }
}
