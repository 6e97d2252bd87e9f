// Only the two lowest layers are imported everywhere. Any other is imported by the files that use it.
global using EolTasks.Core.Model;
global using EolTasks.Core.Platform;
