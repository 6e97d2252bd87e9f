// The two lowest layers. Every other one is named where it is used.
global using EolTasks.Core.Platform;
global using EolTasks.Core.Terms;
