using EolTasks.Tool;

return CommandLine.Run(args, Session.OfProcess);
