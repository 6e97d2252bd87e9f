using EolTasks.Tool;

Collector.Postpone();
WarmUp.Start();
return CommandLine.Run(args);
