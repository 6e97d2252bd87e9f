using EolTasks.Core.Texts;

namespace EolTasks.Core.Languages;

/// <summary>
/// What the C#, VB and F# lexers share: conditional compilation. Which branches are active is not known, and an
/// inactive one may hold anything, even half a string. So each branch is both lexed and skipped, and whatever is a
/// literal on any way through the file is protected. The ways meet again at the next directive, which keeps it linear.
/// </summary>
internal abstract class ConditionalCompilationLexer(Lines lines, SignificantRanges ranges)
{
    /// <summary>What a lexing method returns in place of an offset, for code that could not compile.</summary>
    protected const int Unterminated = -1;

    protected const int DeepestNesting = 100;

    /// <summary>
    /// Ways that never meet again would make the time quadratic. After this much work, the rest is in doubt.
    /// </summary>
    private const int PassesAllowed = 64;

    private readonly List<Directive> _directives = [];
    private int _next;
    private long _work;

    protected enum Branching
    {
        None,
        If,
        Else,
        EndIf,
    }

    protected Text Text { get; } = lines.Text;

    /// <summary>The first token that could open a multi-line literal from an offset on, or -1.</summary>
    protected abstract int FirstOpener(int start, int end);

    /// <summary>Reads the word after a '#' at the start of a line.</summary>
    protected virtual Branching Classify(int word) => Text.Slice(word, Math.Min(Text.SkipWord(word), word + 6)) switch
    {
        "if" => Branching.If,
        "elif" or "else" => Branching.Else,
        "endif" => Branching.EndIf,
        _ => Branching.None,
    };

    /// <summary>Steps over the token at an offset, and marks it if it is a literal.</summary>
    protected abstract int Token(int at, int depth);

    protected void Run()
    {
        FindDirectives();
        LexBranch(0, null);
        for (int i = 0; i < _directives.Count; i++)
        {
            Directive directive = _directives[i];
            if (_work > PassesAllowed * (long)Text.Length)
            {
                ranges.Unclear.Add(directive.Index, Text.Length);
                return;
            }

            if (directive.IsReached)
            {
                directive.Sibling?.IsReached = true;
                _next = i + 1;
                Directive? opener = directive.Kind == Branching.EndIf ? directive.Parent : directive;
                LexBranch(Text.SkipToCompilerBreak(directive.Index), opener);
            }
        }
    }

    /// <summary>
    /// Marks a token that was lexed from <paramref name="start"/>, and passes its end on. Nested ones lie inside their
    /// outermost.
    /// </summary>
    protected int Literal(int start, int end, int depth)
    {
        if (depth == 0 && end != Unterminated && Text.IndexOf(lines.BreakCharacter, start, end) >= 0)
        {
            ranges.Literal.Add(start, end);
        }

        return end;
    }

    /// <summary>Steps past the next occurrence of a closer.</summary>
    protected int SkipPast(string closer, int from) =>
        Text.IndexOf(closer, from) is >= 0 and int found ? found + closer.Length : Unterminated;

    /// <summary>Steps past an interpolated expression, its format and the first closing brace.</summary>
    protected int FormattedHole(int at, int depth, string openers, string closers)
    {
        for (int brackets = 0; at != Unterminated && at < Text.Length; at = Token(at, depth))
        {
            if (brackets <= 0 && Text.IsOneOf(at, "}:"))
            {
                return SkipPast("}", at);
            }

            brackets += Text.IsOneOf(at, openers) ? 1 : 0;
            brackets -= Text.IsOneOf(at, closers) ? 1 : 0;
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

    /// <summary>Lexes as far as the first directive that is met outside a literal or comment.</summary>
    private void LexBranch(int start, Directive? opener)
    {
        int marked = ranges.Literal.Count, at = start;
        while (at != Unterminated && at < Text.Length && !Reaches(at))
        {
            at = Token(at, 0);
        }

        _work += (at == Unterminated ? Text.Length : at) - start;
        if (at == Unterminated)
        {
            // Either this branch is never active, or the code is broken.
            // Neither says anything of what follows the branch.
            int end = opener is { IsReached: true, Sibling: { } sibling } ? sibling.Index : Text.Length;
            ranges.Literal.Clip(marked, end);
            int firstOpener = FirstOpener(start, end);
            if (firstOpener >= 0)
            {
                ranges.Unclear.Add(firstOpener, end);
            }
        }
    }

    private bool Reaches(int at)
    {
        while (_next < _directives.Count && _directives[_next].Index < at)
        {
            _next++;
        }

        if (_next == _directives.Count || _directives[_next].Index != at)
        {
            return false;
        }

        _directives[_next].IsReached = true;
        return true;
    }

    private sealed class Directive(int index, Branching kind, Directive? parent)
    {
        public int Index => index;

        public Branching Kind => kind;

        /// <summary>The directive that opens the branch around this one's whole #if.</summary>
        public Directive? Parent => parent;

        /// <summary>The directive at which skipping this branch ends.</summary>
        public Directive? Sibling { get; set; }

        public bool IsReached { get; set; }
    }
}
