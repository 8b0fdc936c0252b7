using System.Globalization;
using Lekha.Cli;

// Scripts read the output, so numbers look the same everywhere. Invariant globalisation would also switch off Unicode normalisation.
CultureInfo.CurrentCulture = CultureInfo.DefaultThreadCurrentCulture = CultureInfo.InvariantCulture;
return LekhaCommand.Run(args, Terminal.OfProcess());
