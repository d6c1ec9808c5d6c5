namespace Steinmetz.Flint.Interop;

/// <summary>A short-lived <c>fmpq_poly</c>, for the functions that take a polynomial in one variable.</summary>
internal sealed class DensePolynomial : IDisposable
{
    public Opaque8 Raw;

    public DensePolynomial() => Native.fmpq_poly_init(ref Raw);

    public void Dispose() => Native.fmpq_poly_clear(ref Raw);
}
