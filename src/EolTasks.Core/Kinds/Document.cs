using EolTasks.Core.Languages;
using EolTasks.Core.Policies;
using EolTasks.Core.Texts;

namespace EolTasks.Core.Kinds;

/// <summary>A file's content, and what it is. Everything costly is worked out on first use, so a clean file is never lexed.</summary>
internal class Document(string name, Text text, Traits traits, Policy policy)
{
    public Text Text => text;

    public Traits Traits => traits;

    public Policy Policy => policy;

    public Lines Lines { get; } = new(text, traits);

    /// <summary>None unless it has one kind of ending and no other.</summary>
    public Ending OnlyEnding =>
        (traits & Traits.AnyEnding) switch { Traits.Lf => Ending.Lf, Traits.CrLf => Ending.CrLf, Traits.Cr => Ending.Cr, _ => Ending.None };

    /// <summary>The reasons to skip that its name fits.</summary>
    public List<Kind> Named => field ??= Classifier.Names.Matching(name);

    public Language Language => field ??= Classifier.LanguageOf(name, this);

    public Zones Zones => field ??= Language.FindZones(Lines);

    public Suppressions Suppressions => field ??= new Suppressions(Lines, index => Zones.Literal.Contains(index));
}
