using System.Runtime.InteropServices;

namespace Steinmetz.Flint.Interop;

// What number fields of high degree need.
internal static unsafe partial class Native
{
    [LibraryImport(Flint)] public static partial void fmpq_mat_init(ref Opaque8 matrix, long rows, long columns);
    [LibraryImport(Flint)] public static partial void fmpq_mat_clear(ref Opaque8 matrix);
    [LibraryImport(Flint)] public static partial Fmpq* fmpq_mat_entry(in Opaque8 matrix, long row, long column);
    [LibraryImport(Flint)] public static partial void fmpq_mat_charpoly(ref Opaque8 result, in Opaque8 matrix);
    [LibraryImport(Flint)] public static partial int fmpq_mat_solve_dixon(ref Opaque8 solution, in Opaque8 matrix, in Opaque8 target);
    [LibraryImport(Flint)] public static partial void fmpq_poly_get_coeff_fmpq(Fmpq* result, in Opaque8 p, long power);
    [LibraryImport(Flint)] public static partial void fmpq_poly_get_numerator(ref Opaque3 result, in Opaque8 p);
    [LibraryImport(Flint)] public static partial void fmpz_poly_clear(ref Opaque3 p);
    [LibraryImport(Flint)] public static partial void qqbar_fmpz_poly_composed_op(ref Opaque3 result, in Opaque3 p, in Opaque3 q, int operation);
    [LibraryImport(Flint, EntryPoint = "_qqbar_validate_uniqueness")] public static partial int qqbar_validate_uniqueness(ref Acb result, in Opaque3 p, in Acb root, long bits);
}
