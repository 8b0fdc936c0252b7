using Lekha.Cli;

return LekhaCommand.Run(args, Terminal.OfProcess());
