// A host stands above all layers of the engine.
global using EolTasks.Core;
global using EolTasks.Core.Applying;
global using EolTasks.Core.Configs;
global using EolTasks.Core.Files;
global using EolTasks.Core.Git;
global using EolTasks.Core.Languages;
global using EolTasks.Core.Policies;
global using EolTasks.Core.Projects;
global using EolTasks.Core.Reporting;
global using EolTasks.Core.Scanning;
global using EolTasks.Core.Selecting;
global using EolTasks.Core.Terms;
