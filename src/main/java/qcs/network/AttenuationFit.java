package qcs.network;

import java.util.Arrays;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.QRDecomposition;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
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
    RealVector squares = new ArrayRealVector(spacings).map(x -> Math.pow(x / unit, 2));
    RealVector fourths = squares.ebeMultiply(squares);
    RealVector measured = new ArrayRealVector(attenuations);
    RealMatrix terms = MatrixUtils.createRealMatrix(spacings.length, 2);
    terms.setColumnVector(0, squares);
    terms.setColumnVector(1, fourths);
    double[] fit = new QRDecomposition(terms).getSolver().solve(measured).toArray();
    if (fit[0] < 0) {
      fit = new double[] {0, fourths.dotProduct(measured) / fourths.dotProduct(fourths)};
    } else if (fit[1] < 0) {
      fit = new double[] {squares.dotProduct(measured) / squares.dotProduct(squares), 0};
    }
    return Attenuation.allPhotonic(fit[0] / Math.pow(unit, 2), fit[1] / Math.pow(unit, 4));
  }
}
