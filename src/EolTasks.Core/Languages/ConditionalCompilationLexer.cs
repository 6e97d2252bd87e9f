using EolTasks.Core.Texts;

namespace EolTasks.Core.Languages;

/// <summary>
/// This is the base class of the C#, VB and F# lexers, and it handles conditional compilation. It is not known which
/// #if branches are active, and an inactive one may contain anything, even half a string. So each branch is both lexed
/// and skipped, and whatever is a literal on any path through the file is protected. The paths meet again at the next
/// directive, which keeps the time linear.
/// </summary>
internal abstract class ConditionalCompilationLexer(Lines lines, SignificantRanges ranges)
{
    /// <summary>A lexing method returns this in place of an offset if the code could not compile.</summary>
    protected const int Unterminated = -1;

    protected const int MaxDepth = 100;

    /// <summary>
    /// This limits the work to so many passes over the file, because paths that never meet again would make the time
    /// quadratic. When the limit is reached, the rest of the file is marked as unclear.
    /// </summary>
    private const int MaxPasses = 64;

    private readonly List<Directive> _directives = [];
    private int _nextDirective;
    private long _unitsLexed;

    protected enum Branching
    {
        None,
        If,
        Else,
        EndIf,
    }

    protected Text Text { get; } = lines.Text;

    /// <summary>Returns the offset of the first token in a range that could open a multi-line literal, or -1.</summary>
    protected abstract int FindFirstOpener(int start, int end);

    /// <summary>
    /// Returns the kind of directive, given the offset of the word after a '#' at the start of a line.
    /// </summary>
    protected virtual Branching Classify(int word)
    {
        // One letter more than the longest keyword is enough to tell a longer word from it.
        int end = Math.Min(Text.SkipWord(word), word + "endif".Length + 1);
        return Text.Slice(word, end) switch
        {
            "if" => Branching.If,
            "elif" or "else" => Branching.Else,
            "endif" => Branching.EndIf,
            _ => Branching.None,
        };
    }

    /// <summary>
    /// Returns the offset after the token that starts at an offset, and marks the token if it is a literal.
    /// </summary>
    protected abstract int SkipToken(int at, int depth);

    protected void Run()
    {
        FindDirectives();
        LexBranch(0, null);
        for (int i = 0; i < _directives.Count; i++)
        {
            Directive directive = _directives[i];
            if (_unitsLexed > MaxPasses * (long)Text.Length)
            {
                ranges.Unclear.Add(directive.Index, Text.Length);
                return;
            }

            if (directive.IsReached)
            {
                directive.Sibling?.IsReached = true;
                _nextDirective = i + 1;
                Directive? opener = directive.Kind == Branching.EndIf ? directive.Parent : directive;
                LexBranch(Text.SkipToCompilerBreak(directive.Index), opener);
            }
        }
    }

    /// <summary>
    /// Marks a token as a literal if it spans lines, and returns <paramref name="end"/> unchanged. A nested literal is
    /// not marked, because it lies inside the outermost one.
    /// </summary>
    protected int MarkLiteral(int start, int end, int depth)
    {
        if (depth == 0 && end != Unterminated && Text.IndexOf(lines.BreakCharacter, start, end) >= 0)
        {
            ranges.Literal.Add(start, end);
        }

        return end;
    }

    /// <summary>
    /// Returns the offset after the next occurrence of a closing delimiter, or <see cref="Unterminated"/>.
    /// </summary>
    protected int SkipPast(string closer, int from)
    {
        int found = Text.IndexOf(closer, from);
        return found >= 0 ? found + closer.Length : Unterminated;
    }

    /// <summary>
    /// Returns the offset after an interpolated expression, its format and the first closing brace, as in
    /// <c>{price:N2}</c>.
    /// </summary>
    protected int SkipFormattedHole(int at, int depth, string openers, string closers)
    {
        int brackets = 0;
        while (at != Unterminated && at < Text.Length)
        {
            if (brackets <= 0 && Text.IsOneOf(at, "}:"))
            {
                return SkipPast("}", at);
            }

            brackets += Text.IsOneOf(at, openers) ? 1 : 0;
            brackets -= Text.IsOneOf(at, closers) ? 1 : 0;
            at = SkipToken(at, depth);
        }

        return Unterminated;
    }

    private void FindDirectives()
    {
        Directive? open = null;
        foreach (Line line in lines)
        {
            int hash = Text.SkipBlanks(line.Start);
            Branching kind = Text[hash] == '#' ? Classify(Text.SkipBlanks(hash + 1)) : Branching.None;
            if (kind != Branching.None)
            {
                var directive = new Directive(hash, kind, kind == Branching.If ? open : open?.Parent);
                if (kind != Branching.If)
                {
                    open?.Sibling = directive;
                }

                open = kind == Branching.EndIf ? directive.Parent : directive;
                _directives.Add(directive);
            }
        }
    }

    /// <summary>Lexes up to the first directive that lies outside any literal or comment.</summary>
    private void LexBranch(int start, Directive? opener)
    {
        int marked = ranges.Literal.Count;
        int at = start;
        while (at != Unterminated && at < Text.Length && !Reaches(at))
        {
            at = SkipToken(at, 0);
        }

        _unitsLexed += (at == Unterminated ? Text.Length : at) - start;
        if (at == Unterminated)
        {
            // Either this branch is never active, or the code is broken. Neither case says anything about the code
            // after the branch.
            int end = opener is { IsReached: true, Sibling: { } sibling } ? sibling.Index : Text.Length;
            ranges.Literal.Clip(marked, end);
            int firstOpener = FindFirstOpener(start, end);
            if (firstOpener >= 0)
            {
                ranges.Unclear.Add(firstOpener, end);
            }
        }
    }

    /// <summary>Returns whether a directive starts at an offset, and if so records that it has been reached.</summary>
    private bool Reaches(int at)
    {
        while (_nextDirective < _directives.Count && _directives[_nextDirective].Index < at)
        {
            _nextDirective++;
        }

        if (_nextDirective == _directives.Count || _directives[_nextDirective].Index != at)
        {
            return false;
        }

        _directives[_nextDirective].IsReached = true;
        return true;
    }

    private sealed class Directive(int index, Branching kind, Directive? parent)
    {
        public int Index => index;

        public Branching Kind => kind;

        /// <summary>Gets the directive that opens the branch in which this directive's whole #if is nested.</summary>
        public Directive? Parent => parent;

        /// <summary>
        /// Gets or sets the next #elif, #else or #endif of the same #if, where skipping this branch ends.
        /// </summary>
        public Directive? Sibling { get; set; }

        public bool IsReached { get; set; }
    }
}
