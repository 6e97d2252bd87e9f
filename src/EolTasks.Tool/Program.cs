using EolTasks.Tool;

return Precompiled.TryRun(args) ?? CommandLine.Run(args);
