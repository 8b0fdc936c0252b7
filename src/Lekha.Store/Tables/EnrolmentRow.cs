namespace Lekha.Store.Tables;

internal sealed class EnrolmentRow : OwnedRow
{
    /// <summary>What <c>SignatureEnrolment.Save</c> writes, encrypted.</summary>
    public required byte[] Secret { get; init; }

    public required int Samples { get; init; }

    /// <summary>In UTC.</summary>
    public required DateTime Enrolled { get; init; }

    /// <summary>The period in which <see cref="Attempts"/> were made. It is here so that all servers share one count.</summary>
    public long AttemptPeriod { get; init; }

    public int Attempts { get; init; }
}
