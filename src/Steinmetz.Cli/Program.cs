using Steinmetz.Cli;
using Steinmetz.Cli.Shell;

return (int)Application.Run(args, Terminal.OfProcess());
