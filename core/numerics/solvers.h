#pragma once

#include <functional>
#include <span>

namespace tailwise {

using Function = std::function<double(double)>;

/// A root between two points at which the function has opposite signs; NaN if it has not.
double findRoot(const Function& function, double low, double high);
/// The place of a maximum between two points: the best of a grid, refined by Brent's method. NaN values lose.
double findMaximum(const Function& function, double low, double high);
/// The place of the only maximum, to within `tolerance`, with few calls. One that near an end is put at the
/// end.
double findSolePeak(const Function& function, double low, double high, double tolerance);
/// Adaptive Gauss-Kronrod quadrature over a finite range.
double integrate(const Function& function, double low, double high);
/// Adaptive Simpson quadrature from the first to the last of ascending points, between which the function is
/// smooth. It takes few calls to reach an absolute `tolerance`.
double integratePiecewise(const Function& function, std::span<const double> points, double tolerance);

}  // namespace tailwise
