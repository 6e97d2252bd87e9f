namespace EolTasks.Tool.Init;

/// <summary>This class proposes the corrections for the sections and keys that EOL118 reports.</summary>
internal static class MistakeCorrections
{
    public static void Propose(ConfigProposal proposal, List<FileResult> files, Workspace workspace)
    {
        Repository? repository = workspace.RepositoryAt(proposal.Root);
        IEnumerable<IGrouping<string, ConfigMistake>> configs = ConfigNotes.Mistakes(files, workspace)
            .Where(found => found.Mistake.Correction is not null && Paths.IsWithin(found.Path, proposal.Root))
            .Where(found => workspace.FolderConfigs.ForFile(found.Path).Git.Repository == repository)
            .GroupBy(found => found.Path, found => found.Mistake)
            .OrderBy(config => config.Key, StringComparer.Ordinal);
        foreach (IGrouping<string, ConfigMistake> config in configs)
        {
            string folder = Path.GetDirectoryName(config.Key)!;
            List<string> governed = [.. files.Select(file => file.Path).Where(path => Paths.IsWithin(path, folder))];
            foreach (ConfigMistake mistake in config)
            {
                string place = $"{Paths.Relative(proposal.Root, config.Key)}:{mistake.Line}";
                proposal.Reasons.Add(new ChangeReason($"{place}: {mistake.Message}", governed));
            }

            // An inserted line moves the lines below it, so the edits go from the bottom up.
            foreach (ConfigMistake mistake in config.Reverse())
            {
                Apply(mistake.Correction!, mistake.Line, proposal[config.Key]);
            }
        }
    }

    private static void Apply(LineCorrection correction, int line, EditableConfigFile text)
    {
        if (correction.Old is null)
        {
            text.Insert(line - 1, correction.New);
        }
        else
        {
            text.Replace(line, correction.Old, correction.New);
        }
    }
}
