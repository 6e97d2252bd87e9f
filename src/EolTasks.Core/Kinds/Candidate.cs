using EolTasks.Core.Policies;
using EolTasks.Core.Selecting;

namespace EolTasks.Core.Kinds;

/// <summary>All that can be known of a file without opening it. What costs something is found out on first use.</summary>
internal sealed class Candidate(SourceFile source, Places places, PolicyResolver policies, Place? lastPlace = null)
{
    private FileStatus? _status;

    public SourceFile Source => source;

    public string Path => source.Path;

    public string Name { get; } = System.IO.Path.GetFileName(source.Path);

    public Place Place => field ??= places.Of(Path, Name, lastPlace);

    public Folder Folder => Place.Folder;

    public Selection Selection => places.Selection;

    /// <summary>The reasons to skip that its name fits.</summary>
    public List<Kind> Named => field ??= Classifier.Names.Matching(Name);

    public Policy Policy
    {
        get => field ??= policies.For(Folder, Name);
        private set;
    }

    public FileStatus Status => _status ??= Source.IsOnDisk ? FileStatus.Of(Path) : default;

    public bool IsLink => !Source.IsPlain && Status.IsLink;

    public FileKind FileKind => Source.IsPlain ? FileKind.Regular : Status.Kind;

    /// <summary>Whether it was reached through a link.</summary>
    public bool IsTarget { get; private init; }

    /// <summary>What a link leads to. A link takes its style from its own path, but what the content is, and whose, depends on this.</summary>
    public Candidate? Target => field ??= IsLink && !IsTarget && Disk.RealPath(Path) is var real && real != Path
        ? new Candidate(Source with { Path = real }, places, policies) { IsTarget = true }
        : null;

    /// <summary>The name that tells the content's language.</summary>
    public string ContentName => (Target ?? this).Name;

    /// <summary>The same file under another policy.</summary>
    public Candidate Under(Policy policy)
    {
        var copy = (Candidate)MemberwiseClone();
        copy.Policy = policy;
        return copy;
    }

    public bool IsAmong(ChangedFiles changes) => changes.Contains(Folder, Name, () => Policy.Checkout.StoresLf);

    public bool HasExtension(params string[] extensions) => Array.Exists(extensions, extension => Paths.HasExtension(Name, extension));
}
