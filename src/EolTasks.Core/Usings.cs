// The two lowest layers. Every other one is named where it is used.
global using EolTasks.Core.Model;
global using EolTasks.Core.Platform;
