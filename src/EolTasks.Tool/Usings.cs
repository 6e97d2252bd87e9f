// A host stands above all layers of the engine.
global using EolTasks.Core;
global using EolTasks.Core.Applying;
global using EolTasks.Core.EditorConfig;
global using EolTasks.Core.Files;
global using EolTasks.Core.Git;
global using EolTasks.Core.Kinds;
global using EolTasks.Core.Languages;
global using EolTasks.Core.Policies;
global using EolTasks.Core.Reporting;
global using EolTasks.Core.Scanning;
global using EolTasks.Core.Selecting;
global using EolTasks.Core.Terms;
global using EolTasks.Core.Texts;
global using EolTasks.Core.Walking;
