using EolTasks.Tool;

return CommandLine.Run(args);
