using Lekha.Signatures;
using static System.FormattableString;

namespace Lekha.Training.Fitting;

/// <summary>Fits the weights of <see cref="SignatureScore"/>, and measures them on signers that they were not fitted on.</summary>
internal static class SignatureFitter
{
    private const int Folds = 10;
    private const double Ridge = 0.5;

    public static void Run(string data)
    {
        var samples = DataSet.Read(data, "signatures/dev").ToList();
        foreach (
            var (name, set) in new[]
            {
                ("WithPressure", samples),
                ("WithoutPressure", samples.ConvertAll(SignatureProtocol.WithoutPressure)),
            }
        )
        {
            var trials = SignatureProtocol.Run(set, (enrolment, attempt) => enrolment.Examine(new SignatureTrace(attempt)).Evidence, 1);
            var signers = trials.Select(trial => trial.Signer).Distinct().ToList();
            var unseen = Enumerable
                .Range(0, Folds)
                .SelectMany(fold =>
                {
                    var isHeldOut = trials.ToLookup(trial => signers.IndexOf(trial.Signer) % Folds == fold);
                    var weights = Fit(isHeldOut[false]);
                    return isHeldOut[true].Select(trial => (trial.Signer, trial.Kind, Score: Logistic.Probability(weights, trial.Result)));
                })
                .ToList();

            var (overall, forEachSigner) = SignatureProtocol.Rates(unseen);
            double Passing(Signed kind) =>
                unseen.Where(trial => trial.Kind == kind).Average(trial => trial.Score >= SignatureEnrolment.Threshold ? 1 : 0);
            Console.WriteLine($"{name} = {LogisticRegression.AsCode(Fit(trials))}");
            Console.WriteLine(
                Invariant(
                    $"  cross-validated equal error rate: {overall.EqualErrorRate:P2} with one threshold, {forEachSigner:P2} with one for each signer"
                )
            );
            Console.WriteLine(
                Invariant(
                    $"  passing: {Passing(Signed.Genuine):P2} of genuine, {Passing(Signed.Forged):P2} of forged, {Passing(Signed.ByAnother):P2} of other people's"
                )
            );
        }
    }

    /// <summary>Genuine signatures are half as many as forgeries, and weigh twice as much.</summary>
    private static double[] Fit(IEnumerable<(string Signer, Signed Kind, double[] Evidence)> trials) =>
        LogisticRegression.Fit(
            [.. trials.Select(trial => (trial.Evidence, trial.Kind == Signed.Genuine, trial.Kind == Signed.Genuine ? 2.0 : 1))],
            Ridge
        );
}
