namespace Lekha;

/// <summary>One position of a pen that touches the surface.</summary>
/// <param name="X">Grows to the right, in any unit.</param>
/// <param name="Y">Grows downward, in the same unit.</param>
/// <param name="Time">Milliseconds from any origin, or NaN when the device gives none.</param>
/// <param name="Pressure">On any scale, or NaN when the device gives none.</param>
public readonly record struct InkPoint(double X, double Y, double Time = double.NaN, double Pressure = double.NaN);
