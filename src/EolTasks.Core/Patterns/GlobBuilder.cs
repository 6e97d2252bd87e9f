using System.Text;

namespace EolTasks.Core.Patterns;

/// <summary>
/// This class collects the steps of a <see cref="Glob"/>, and joins neighbouring literal characters into one step.
/// </summary>
internal sealed class GlobBuilder
{
    private readonly List<GlobStep> _steps = [];
    private readonly StringBuilder _text = new();

    public void Add(char literal) => _text.Append(literal);

    public void Add(GlobStepKind kind) => Add(new GlobStep(kind));

    public void Add(GlobStep step)
    {
        EndText();
        _steps.Add(step);
    }

    public Glob Build()
    {
        EndText();
        return new Glob(_steps);
    }

    private void EndText()
    {
        if (_text.Length > 0)
        {
            _steps.Add(new GlobStep(GlobStepKind.Text, _text.ToString()));
            _text.Clear();
        }
    }
}
