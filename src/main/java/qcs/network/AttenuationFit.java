package qcs.network;

import java.util.Arrays;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import qcs.work.Require;

/** Fits α = a2·L₀² + a4·L₀⁴ to measurements. */
public final class AttenuationFit {
  private AttenuationFit() {}

  /** Least squares, with neither coefficient below 0: that would give p > 1 at some spacing. */
  public static LossModel of(double[] spacings, double[] attenuations) {
    long distinct = Arrays.stream(spacings).filter(spacing -> spacing > 0).distinct().count();
    if (distinct < 2) {
      throw Require.refusal("the number of different spacings above 0", "2 or more", distinct);
    }
    double unit = Arrays.stream(spacings).max().orElseThrow();
    double[] squares = Arrays.stream(spacings).map(x -> Math.pow(x / unit, 2)).toArray();
    double[] fourths = Arrays.stream(squares).map(x -> x * x).toArray();
    double[] fit = leastSquares(attenuations, squares, fourths);
    if (fit[0] < 0) {
      fit = new double[] {0, leastSquares(attenuations, fourths)[0]};
    } else if (fit[1] < 0) {
      fit = new double[] {leastSquares(attenuations, squares)[0], 0};
    }
    return Attenuation.allPhotonic(fit[0] / Math.pow(unit, 2), fit[1] / Math.pow(unit, 4));
  }

  private static double[] leastSquares(double[] measured, double[]... terms) {
    DMatrixRMaj fit = new DMatrixRMaj(terms.length, 1);
    CommonOps_DDRM.solve(
        CommonOps_DDRM.transpose(new DMatrixRMaj(terms), null), new DMatrixRMaj(measured), fit);
    return fit.data;
  }
}
