package qcs.queueing.phase;

import static org.ejml.dense.row.CommonOps_DDRM.elementMaxAbs;
import static org.ejml.dense.row.CommonOps_DDRM.elementSum;
import static qcs.queueing.phase.Matrices.plus;
import static qcs.queueing.phase.Matrices.scaled;
import static qcs.queueing.phase.Matrices.times;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.analysis.interpolation.SplineInterpolator;
import org.apache.commons.math3.analysis.polynomials.PolynomialSplineFunction;
import org.ejml.data.DMatrixRMaj;

/** The function y·exp(Tt)·1 of the time t, for a matrix T of rates under which all mass decays. */
final class MatrixExponential {
  /** The first step, relative to the fastest rate. Six terms of Taylor's series are then exact. */
  private static final double FIRST_STEP = 1.0 / 1024;

  private static final int TERMS = 6;
  private static final int STEPS_PER_DOUBLING = 64;

  /** The table ends where the function has fallen by this factor. */
  private static final double NEGLIGIBLE = 1e-24;

  private MatrixExponential() {}

  /** A spline through its logarithm, at steps that double in length every so often. */
  static DoubleUnaryOperator survival(DMatrixRMaj start, DMatrixRMaj rates) {
    double first = elementSum(start);
    double step = FIRST_STEP / elementMaxAbs(rates);
    // Squaring exp(T·step) − I keeps the digits that squaring exp(T·step) would lose.
    DMatrixRMaj change = rates.createLike();
    for (int term = TERMS; term > 0; term--) {
      change = scaled(step / term, plus(rates, times(rates, change)));
    }
    DoubleStream.Builder times = DoubleStream.builder().add(0);
    DoubleStream.Builder logarithms = DoubleStream.builder().add(0);
    DMatrixRMaj mass = scaled(1 / first, start);
    double time = 0;
    for (int steps = 1; elementSum(mass) > NEGLIGIBLE; steps++) {
      mass = plus(mass, times(mass, change));
      time += step;
      times.add(time);
      logarithms.add(Math.log(Math.max(Double.MIN_NORMAL, elementSum(mass))));
      if (steps % STEPS_PER_DOUBLING == 0) {
        change = plus(scaled(2, change), times(change, change));
        step *= 2;
      }
    }
    double[] knots = times.build().toArray();
    double end = time;
    // The spline's coefficients would overflow in a very large or small unit of time.
    Arrays.setAll(knots, i -> knots[i] / end);
    PolynomialSplineFunction spline =
        new SplineInterpolator().interpolate(knots, logarithms.build().toArray());
    return t -> t < end ? first * Math.exp(spline.value(t / end)) : 0;
  }
}
