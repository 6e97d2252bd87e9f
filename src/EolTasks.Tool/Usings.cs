// The command is a host of the engine, so it may use all of the engine's layers.
global using EolTasks.Core;
global using EolTasks.Core.Check;
global using EolTasks.Core.Checkouts;
global using EolTasks.Core.Classify;
global using EolTasks.Core.Config;
global using EolTasks.Core.Git;
global using EolTasks.Core.Languages;
global using EolTasks.Core.Model;
global using EolTasks.Core.Platform;
global using EolTasks.Core.Repair;
global using EolTasks.Core.Report;
global using EolTasks.Core.Select;
global using EolTasks.Core.Texts;
