using EolTasks.Tool;

namespace EolTasks.Core.Tests.Laws;

internal static class CommandOnPath
{
    /// <summary>Puts the command, as it was just built, on the PATH of a scratch folder.</summary>
    public static Scratch WithCommand(this Scratch scratch)
    {
        scratch.Write("bin/eoltasks", $"#!/bin/sh\nexec dotnet '{typeof(ExitCode).Assembly.Location}' \"$@\"\n");
        scratch.Shell("chmod +x bin/eoltasks");
        scratch.Variables["PATH"] = scratch["bin"] + Path.PathSeparator + scratch.Variables["PATH"];
        return scratch;
    }
}
