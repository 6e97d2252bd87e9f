using System.Diagnostics;
using System.Reflection;
using EolTasks.Tests;
using Microsoft.Build.Evaluation;
using Microsoft.Build.Execution;
using Microsoft.Build.Framework;
using Microsoft.Build.Logging;

// Usage: PROJECT TARGET [NAME=value]... to build, or PROGRAM.dll [ARGUMENT]... to run the command on this runtime.
// Copied to git.exe, it stands in for Git for Windows under Wine.
if (Process.GetCurrentProcess().ProcessName == "git")
{
    using var input = new MemoryStream();
    Console.OpenStandardInput().CopyTo(input);
    (int code, byte[] output, byte[] error) =
        WineBridge.Run("git", args, Environment.CurrentDirectory, Environment.GetEnvironmentVariable, input.ToArray());
    Console.OpenStandardOutput().Write(output, 0, output.Length);
    Console.OpenStandardError().Write(error, 0, error.Length);
    return code;
}

if (args[0].EndsWith(".dll", StringComparison.Ordinal))
{
    return (int)Assembly.LoadFrom(args[0]).EntryPoint!.Invoke(null, [args.Skip(1).ToArray()])!;
}

Environment.SetEnvironmentVariable("MSBUILD_EXE_PATH", typeof(Program).Assembly.Location);
Console.WriteLine(
    $"MSBuild {ProjectCollection.Version} on {System.Runtime.InteropServices.RuntimeInformation.FrameworkDescription}");
Dictionary<string, string?> properties =
    args.Skip(2).Select(pair => pair.Split('=')).ToDictionary(pair => pair[0], string? (pair) => pair[1]);
var parameters = new BuildParameters
{
    Loggers =
    [
        new ConsoleLogger(
            LoggerVerbosity.Detailed, Console.Write, null, null) { Parameters = "NoSummary;ForceNoAlign" },
    ],
    EnableNodeReuse = false,

    // No file of overriding tasks lies beside this program, and none is needed.
    WarningsAsMessages = new HashSet<string> { "MSB4196" },
};
var request = new BuildRequestData(Path.GetFullPath(args[0]), properties!, null, [args[1]], null);
return BuildManager.DefaultBuildManager.Build(parameters, request).OverallResult == BuildResultCode.Success ? 0 : 1;
