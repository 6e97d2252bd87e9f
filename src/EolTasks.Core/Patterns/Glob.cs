using System.Globalization;

namespace EolTasks.Core.Patterns;

/// <summary>
/// Represents a compiled pattern, in either EditorConfig's or git's syntax. To match a path, it keeps the set of
/// positions in the path that the steps so far can reach. It never backtracks, so the time is at most proportional to
/// the length of the pattern times that of the path.
/// </summary>
internal sealed class Glob
{
    private readonly GlobStep[] _steps;

    /// <summary>This is the longest text outside any braces. Every matching path contains it.</summary>
    private readonly string _required = "";

    /// <summary>
    /// For the common form <c>*.{cs,vb}</c>, these are the suffixes that match: ".cs" and ".vb". For any other form,
    /// this is null.
    /// </summary>
    private readonly List<string>? _suffixes;

    public Glob(List<GlobStep> steps)
    {
        _steps = [.. steps];
        _suffixes = SuffixesOf(_steps);
        int depth = 0;
        foreach (GlobStep step in _steps)
        {
            depth += step.Kind switch { GlobStepKind.Open => 1, GlobStepKind.Close => -1, _ => 0 };
            if (depth == 0 && step.Kind == GlobStepKind.Text)
            {
                RequiredLiterals.Add(step.Text);
                if (step.Text.Length > _required.Length)
                {
                    _required = step.Text;
                }
            }
        }
    }

    /// <summary>
    /// Gets the pieces of text that every matching path contains, for a <see cref="PatternIndex{T}"/>.
    /// </summary>
    public List<string> RequiredLiterals { get; } = [];

    private string Suffix => TextOfStep(_steps.Length - 1);

    public bool IsMatch(string path)
    {
        MatchCounter.Increment();
        return TryMatchQuickly(path) ?? MatchStepByStep(path);
    }

    /// <summary>
    /// Returns whether a path that is given in two parts matches. The parts are joined only if neither of them rules a
    /// match out.
    /// </summary>
    public bool IsMatch(string folder, string name)
    {
        MatchCounter.Increment();
        string start = TextOfStep(0);
        if (!HasAt(folder, 0, start) && !HasAt(start, 0, folder))
        {
            return false;
        }

        bool endsAlike = Suffix.Length > name.Length
            ? Suffix.EndsWith(name, StringComparison.Ordinal)
            : name.EndsWith(Suffix, StringComparison.Ordinal);
        bool needsFolder = _required.EndsWith('/') && !name.Contains('/');
        bool lacksFolder = needsFolder && !folder.Contains(_required, StringComparison.Ordinal);
        return endsAlike && !lacksFolder && IsMatch(folder + name);
    }

    private string TextOfStep(int index) =>
        _steps.Length > 0 && _steps[index].Kind == GlobStepKind.Text ? _steps[index].Text : "";

    private static List<string>? SuffixesOf(GlobStep[] steps)
    {
        if (steps.Length < 5
            || steps[0].Kind != GlobStepKind.Star
            || steps[1].Kind != GlobStepKind.Text
            || steps[2].Kind != GlobStepKind.Open
            || steps.Length % 2 == 0)
        {
            return null;
        }

        List<string> suffixes = [];
        for (int i = 3; i < steps.Length; i += 2)
        {
            GlobStepKind separator = i + 2 == steps.Length ? GlobStepKind.Close : GlobStepKind.Or;
            if (steps[i].Kind != GlobStepKind.Text || steps[i + 1].Kind != separator)
            {
                return null;
            }

            suffixes.Add(steps[1].Text + steps[i].Text);
        }

        return suffixes;
    }

    /// <summary>
    /// Decides the common cases without allocating, or returns null if it cannot. Most patterns have some text that the
    /// path lacks.
    /// </summary>
    private bool? TryMatchQuickly(string path)
    {
        if (_steps.Length == 0)
        {
            return path.Length == 0;
        }

        if (_suffixes is not null)
        {
            foreach (string suffix in _suffixes)
            {
                int start = path.Length - suffix.Length;
                if (HasAt(path, start, suffix) && path.IndexOf('/', 0, start) < 0)
                {
                    return true;
                }
            }

            return false;
        }

        GlobStep first = _steps[0];
        GlobStep last = _steps[_steps.Length - 1];
        bool endDiffers = last.Kind == GlobStepKind.Text && !HasAt(path, path.Length - last.Text.Length, last.Text);
        if (endDiffers || !MayStartWith(first, path))
        {
            return false;
        }

        return (_steps.Length, first.Kind, last.Kind) switch
        {
            (1, GlobStepKind.Text, _) => path.Length == first.Text.Length,
            (1, GlobStepKind.Star, _) => !path.Contains('/'),
            (2, GlobStepKind.Star, GlobStepKind.Text) => path.IndexOf('/', 0, path.Length - last.Text.Length) < 0,
            _ => path.Contains(_required, StringComparison.Ordinal) ? null : false,
        };
    }

    private static bool MayStartWith(GlobStep first, string path) => first.Kind switch
    {
        GlobStepKind.Text => HasAt(path, 0, first.Text),
        GlobStepKind.Set => path.Length > 0 && first.Matches(path[0]),
        _ => true,
    };

    private bool MatchStepByStep(string path)
    {
        bool[] reached = new bool[path.Length + 1];
        reached[0] = true;

        // For each open brace: the positions at which it began, then those that its finished alternatives reached.
        List<bool[]>? braces = null;
        foreach (GlobStep step in _steps)
        {
            switch (step.Kind)
            {
                case GlobStepKind.Open:
                    braces ??= [];
                    braces.Add((bool[])reached.Clone());
                    braces.Add(new bool[reached.Length]);
                    break;
                case GlobStepKind.Or:
                    UnionWith(braces![braces.Count - 1], reached);
                    braces[braces.Count - 2].CopyTo(reached, 0);
                    break;
                case GlobStepKind.Close:
                    UnionWith(reached, braces![braces.Count - 1]);
                    braces.RemoveRange(braces.Count - 2, 2);
                    break;
                case GlobStepKind.Star or GlobStepKind.DoubleStar or GlobStepKind.AnyFolders:
                    ApplyWildcard(step.Kind, path, reached);
                    break;
                default:
                    bool isAnyReached = Advance(step, path, reached);
                    bool isInBraces = braces is { Count: > 0 };
                    if (!isAnyReached && !isInBraces)
                    {
                        return false;
                    }

                    break;
            }
        }

        return reached[path.Length];
    }

    /// <summary>
    /// Applies a wildcard: it adds each position that the wildcard can get to from one that is already reached.
    /// </summary>
    private static void ApplyWildcard(GlobStepKind kind, string path, bool[] reached)
    {
        bool isOpen = reached[0];
        for (int i = 1; i < reached.Length; i++)
        {
            bool afterSlash = path[i - 1] == '/';
            isOpen &= !(afterSlash && kind == GlobStepKind.Star);
            reached[i] |= isOpen && (afterSlash || kind != GlobStepKind.AnyFolders);
            isOpen |= reached[i];
        }
    }

    /// <summary>
    /// Applies a step that is no wildcard, and returns whether any position is still reached. It goes backwards, so
    /// that it does not visit the positions that it has just set.
    /// </summary>
    private static bool Advance(GlobStep step, string path, bool[] reached)
    {
        bool isAnyReached = false;
        for (int i = path.Length; i >= 0; i--)
        {
            if (!reached[i])
            {
                continue;
            }

            reached[i] = false;
            if (step.Kind == GlobStepKind.Number)
            {
                isAnyReached |= AdvanceOverNumber(step, path, i, reached);
            }
            else if (step.Kind == GlobStepKind.Text)
            {
                if (HasAt(path, i, step.Text))
                {
                    reached[i + step.Text.Length] = true;
                    isAnyReached = true;
                }
            }
            else if (i < path.Length && step.Matches(path[i]))
            {
                reached[i + 1] = true;
                isAnyReached = true;
            }
        }

        return isAnyReached;
    }

    private static bool AdvanceOverNumber(GlobStep step, string path, int start, bool[] reached)
    {
        const int LongestNumber = 20;
        bool isAnyReached = false;
        for (int length = 1; length <= LongestNumber && start + length <= path.Length; length++)
        {
            // Only a number's plain spelling matches: not 060, not +6.
            string digits = path.Substring(start, length);
            if (long.TryParse(digits, NumberStyles.AllowLeadingSign, CultureInfo.InvariantCulture, out long number)
                && number >= step.Low && number <= step.High && number.ToString(CultureInfo.InvariantCulture) == digits)
            {
                reached[start + length] = true;
                isAnyReached = true;
            }
        }

        return isAnyReached;
    }

    private static bool HasAt(string path, int index, string text) =>
        index >= 0 && index <= path.Length && string.CompareOrdinal(path, index, text, 0, text.Length) == 0;

    private static void UnionWith(bool[] into, bool[] other)
    {
        for (int i = 0; i < into.Length; i++)
        {
            into[i] |= other[i];
        }
    }
}
