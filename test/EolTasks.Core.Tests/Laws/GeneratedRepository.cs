using EolTasks.Core.Model;
using EolTasks.Core.Repair;
using EolTasks.Core.Report;
using EolTasks.Core.Select;

namespace EolTasks.Core.Tests.Laws;

/// <summary>A <see cref="RepositoryPlan"/> on disk, made with the real git.</summary>
internal sealed class GeneratedRepository : IDisposable
{
    private const string CacheFile = "cache";

    private readonly List<string> _files = [];

    public GeneratedRepository(RepositoryPlan plan)
    {
        Plan = plan;
        PlannedFile[] files = [.. plan.Files.DistinctBy(file => file.Folder + file.Name)];
        WriteConfigs(late: false);
        WriteFiles(files.Where(file => file.State != FileState.New), "");
        CheckOut();
        WriteFiles(files.Where(file => file.State != FileState.Tracked), "edited");
        WriteConfigs(late: true);
        for (int i = 0; i < plan.Crowd; i++)
        {
            Scratch.Write($"repo/crowd/{i}.txt", $"{i} \nend\n");
        }

        foreach ((int number, PlannedLink link) in plan.Links.Index())
        {
            AddLink(link, number, files[link.Target % files.Length]);
        }

        // The cache is filled before the index changes, so that it has something to be wrong about.
        WithCache(CreateContext(RunMode.Check), Inputs());
        string[] staged =
            [.. files.Where(file => file.State == FileState.Staged).Select(file => file.Folder + file.Name)];
        if (HasGit && staged.Length > 0)
        {
            Git(["-c", "core.autocrlf=false", "--literal-pathspecs", "add", "-f", "--", .. staged]);
        }

        if (HasGit && plan.Run.Seed % 3 == 0)
        {
            Git("-c", "core.autocrlf=false", "add", "--renormalize", ".");
        }
    }

    public RepositoryPlan Plan { get; }

    public Scratch Scratch { get; } = new(prefersMemory: true);

    public string Root => Scratch["repo"];

    public bool HasGit => Plan.Kind != CloneKind.WithoutGit;

    /// <summary>Each pair of names of one file.</summary>
    public List<(string First, string Second)> HardLinks { get; } = [];

    public void Dispose() => Scratch.Dispose();

    public string Git(params string[] arguments) => Scratch.Git(["-C", "repo", .. arguments]);

    /// <summary>The bytes of every regular file, by full path.</summary>
    public Dictionary<string, string> Snapshot()
    {
        var options = new EnumerationOptions
        {
            RecurseSubdirectories = true,
            AttributesToSkip = FileAttributes.ReparsePoint,
        };
        return Directory.EnumerateFiles(Root, "*", options)
            .Where(path => !path.Contains("/.git/"))
            .ToDictionary(path => path, Scratch.Read);
    }

    /// <summary>All files as the command lists them, and those behind links as a project would.</summary>
    public List<InputFile> Inputs()
    {
        RunContext context = CreateContext(RunMode.Check);
        IEnumerable<InputFile> walked = new FolderWalker(context.Workspace, context.Selection).FilesAt([Root]);
        return [.. _files.Select(path => new InputFile(path)).Concat(walked).DistinctBy(file => file.Path)];
    }

    public RunContext CreateContext(RunMode mode, string currentFolder = "repo")
    {
        bool takesLines = HasGit && Plan.Run.OnlyChangedLines;
        var raw = new RawSettings { Rules = Plan.Run.Rules, HasBaseline = true, Scope = takesLines ? "lines" : "" };
        raw = raw with { Fix = Plan.Run.Level == RepairLevel.Safe ? "safe" : "" };
        RunContext context = Scratch.CreateContext(mode, raw, HasGit ? currentFolder : "repo");
        ChangedFiles changes = takesLines
            ? new ChangedFiles("HEAD", [Root], context.Workspace, new GitResultCache())
            : null;
        return context with
        {
            Selection = new FileSelection { Changes = changes },
            Threads = Plan.Run.Threads,
            LocksWorkAt = path => Plan.Run.HasLocks && FileLocks.WorkAt(path),
        };
    }

    /// <summary>The clock is set ahead, so that files which were just written are cached too.</summary>
    public RunResult WithCache(RunContext context, List<InputFile> files)
    {
        DateTime later = DateTime.UtcNow.AddHours(1);
        var cache = new CleanFileCache(Scratch[CacheFile], files.Count, context.Workspace.Settings, later, "test");
        RunResult outcome = Engine.Run(context with { Cache = cache }, files);
        if (File.Exists(Scratch[CacheFile]))
        {
            File.SetLastWriteTimeUtc(Scratch[CacheFile], later);
        }

        return outcome;
    }

    private void WriteConfigs(bool late)
    {
        foreach (PlannedConfig config in Plan.Configs.Where(config => config.ComesAfterCheckout == late))
        {
            Scratch.Write("repo/" + config.Path, config.Text);
        }
    }

    private void WriteFiles(IEnumerable<PlannedFile> files, string mark)
    {
        foreach ((int number, PlannedFile file) in files.Index())
        {
            Scratch.Write($"repo/{file.Folder}{file.Name}", file.Bytes(mark + number));
        }
    }

    private void CheckOut()
    {
        Directory.CreateDirectory(Root);
        if (!HasGit)
        {
            return;
        }

        // This is all that 'git init' would write, and spares a process.
        string autoCrLf =
            Plan.Kind switch { CloneKind.AutoCrLf => "true", CloneKind.AutoCrLfInput => "input", _ => "no" };
        Scratch.Write("repo/.git/HEAD", "ref: refs/heads/main\n");
        const string Filter = "[filter \"swap\"]\nclean = tr ab ba\nsmudge = tr ab ba\n";
        Scratch.Write("repo/.git/config", $"[core]\nautocrlf = {autoCrLf}\nsafecrlf = false\n{Filter}");
        Directory.CreateDirectory(Scratch["repo/.git/objects"]);
        Directory.CreateDirectory(Scratch["repo/.git/refs"]);

        Git("-c", "core.autocrlf=false", "add", "-Af");
        if (Plan.Run.OnlyChangedLines)
        {
            Git("commit", "-q", "--allow-empty", "-m", "base");
        }

        Snapshot().Keys.ToList().ForEach(File.Delete);
        Git("-c", "core.autocrlf=" + (Plan.Kind == CloneKind.Foreign ? "true" : autoCrLf), "checkout-index", "-afu");
    }

    private void AddLink(PlannedLink link, int number, PlannedFile target)
    {
        string targetPath = Scratch[$"repo/{target.Folder}{target.Name}"];
        string folder = link.Kind == LinkKind.FromOutside ? Scratch.Root : Scratch["repo/" + link.Folder];
        string path = Path.Combine(Directory.CreateDirectory(folder).FullName, $"link{number}");
        if (link.Kind is LinkKind.ToFolder or LinkKind.FromOutside)
        {
            Directory.CreateSymbolicLink(path, Path.GetDirectoryName(targetPath));
            _files.Add(Path.Combine(path, target.Name));
            return;
        }

        path += Path.GetExtension(target.Name);
        _files.Add(path);
        if (link.Kind == LinkKind.ToFile)
        {
            File.CreateSymbolicLink(path, targetPath);
            return;
        }

        Scratch.Run("ln", [targetPath, path]).Expect(0);
        HardLinks.Add((targetPath, path));
    }
}
