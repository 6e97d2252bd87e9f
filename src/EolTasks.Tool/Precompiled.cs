#if !NATIVE
using System.Reflection;
using System.Runtime.InteropServices;
using System.Runtime.Loader;
#endif

namespace EolTasks.Tool;

#if NATIVE
/// <summary>The native command is compiled ahead of time as a whole.</summary>
internal static class Precompiled
{
    public static int? TryRun(string[] _) => null;
}
#else
/// <summary>
/// Runs the copy of the command that was compiled ahead of time for this runtime and platform, if the package has
/// one. A short run would otherwise spend most of its time in the JIT. The package itself stays portable.
/// </summary>
internal sealed class Precompiled(string folder) : AssemblyLoadContext
{
    /// <summary>The exit code, or null if there is no such copy.</summary>
    public static int? TryRun(string[] arguments)
    {
        // A distribution's own runtime has its own identifier, so the name is put together here.
        string system = OperatingSystem.IsWindows() ? "-win-x64" : "-linux-x64";
        string? platform = RuntimeInformation.ProcessArchitecture switch
        {
            Architecture.X64 when OperatingSystem.IsWindows() || OperatingSystem.IsLinux() => system,
            Architecture.Arm64 when OperatingSystem.IsMacOS() => "-osx-arm64",
            _ => null,
        };
        string folder = Path.Join(AppContext.BaseDirectory, "net" + Environment.Version.ToString(2) + platform);
        bool isTheCopy = GetLoadContext(typeof(Precompiled).Assembly) != Default;
        if (platform is null || isTheCopy || !Directory.Exists(folder))
        {
            return null;
        }

        Assembly copy = new Precompiled(folder).LoadFromAssemblyPath(Path.Join(folder, "EolTasks.Tool.dll"));
        return copy.EntryPoint!.CreateDelegate<Func<string[], int>>()(arguments);
    }

    protected override Assembly? Load(AssemblyName assemblyName) =>
        assemblyName.Name is "EolTasks.Core" or "System.CommandLine"
            ? LoadFromAssemblyPath(Path.Join(folder, assemblyName.Name + ".dll"))
            : null;
}
#endif
