\\ Two volumes as one-dimensional integrals, for PARI/GP.

\\ The revenge solid is 8 (3 I + 1/2), with I the integral of half of this over [0, 1].
piece(z) = (z^2 + 1) * (Pi/2 - 2*atan(z)) + z^2 - 1;
revenge(integral) = 12 * integral + 4;

\\ The unequal cylinders are the integral of this over [0, 1].
slice(x) = 8 * sqrt((1 - x^2) * (4 - x^2));

\\ The same under x = 1 - u^2, which removes the singular end that defeats Gauss-Legendre.
smoothslice(u) = my(x = 1 - u^2); 16 * u^2 * sqrt((1 + x) * (4 - x^2));

\\ Gauss-Legendre on equal panels of [0, 1], which share one table of nodes.
gauss(f, panels, nodes) = my(table = intnumgaussinit(nodes)); sum(k = 1, panels, intnumgauss(t = (k - 1)/panels, k/panels, f(t), table));

\\ Prints the milliseconds, then the digits that are right, then the closed form's value. That is computed last, so that it leaves no constant for the integral.
report(digits, integral, closedform) =
{
  default(realprecision, digits);
  my(started = getwalltime(), value = integral(), spent = getwalltime() - started);
  default(realprecision, digits + 20);
  my(known = closedform(), error = abs(bitprecision(value, 4 * digits) / known - 1));
  print(spent);
  print(if(error, floor(-log(error) / log(10)), digits));
  printf("%.*f\n", digits + 5, known);
}
