using EolTasks.Tool;

WarmUp.Start();
return CommandLine.Run(args);
