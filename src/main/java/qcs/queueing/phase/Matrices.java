package qcs.queueing.phase;

import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.factory.LinearSolverFactory_DDRM;
import org.ejml.interfaces.linsol.LinearSolverDense;
import qcs.work.Cancellation;

/** EJML's operations as functions, so that a formula reads as it does on paper. */
final class Matrices {
  private Matrices() {}

  static DMatrixRMaj times(DMatrixRMaj left, DMatrixRMaj right) {
    Cancellation.check();
    return CommonOps_DDRM.mult(left, right, null);
  }

  static DMatrixRMaj scaled(double factor, DMatrixRMaj matrix) {
    DMatrixRMaj result = matrix.copy();
    CommonOps_DDRM.scale(factor, result);
    return result;
  }

  static DMatrixRMaj plus(DMatrixRMaj left, DMatrixRMaj right) {
    return CommonOps_DDRM.add(left, right, null);
  }

  static DMatrixRMaj kronecker(DMatrixRMaj left, DMatrixRMaj right) {
    return CommonOps_DDRM.kron(left, right, null);
  }

  /** By LU at every size: the cofactors that EJML prefers for small matrices lose digits. */
  static DMatrixRMaj inverse(DMatrixRMaj matrix) {
    Cancellation.check();
    LinearSolverDense<DMatrixRMaj> solver = LinearSolverFactory_DDRM.lu(matrix.numRows);
    solver.setA(matrix);
    DMatrixRMaj result = matrix.createLike();
    solver.invert(result);
    return result;
  }

  /**
   * Minus the generator of some states, from the rates between them and those out of them. Its
   * diagonal is summed from the other rates, and so has no cancellation (Grassmann, Taksar and
   * Heyman).
   */
  static DMatrixRMaj outflows(DMatrixRMaj within, DMatrixRMaj out) {
    DMatrixRMaj result = scaled(-1, within);
    DMatrixRMaj leaving = CommonOps_DDRM.sumRows(out, null);
    for (int i = 0; i < result.numRows; i++) {
      double total = leaving.get(i);
      for (int j = 0; j < result.numCols; j++) {
        total += i == j ? 0 : within.get(i, j);
      }
      result.set(i, i, total);
    }
    return result;
  }

  /** The mean time in each of those states before they are left, from each. */
  static DMatrixRMaj sojournTimes(DMatrixRMaj within, DMatrixRMaj out) {
    return inverse(outflows(within, out));
  }

  /** (I − M)⁻¹ = I + M + M² + …. */
  static DMatrixRMaj geometricSeries(DMatrixRMaj ratio) {
    return inverse(CommonOps_DDRM.subtract(CommonOps_DDRM.identity(ratio.numRows), ratio, null));
  }
}
