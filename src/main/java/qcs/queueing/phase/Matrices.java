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

  static DMatrixRMaj minus(DMatrixRMaj left, DMatrixRMaj right) {
    return CommonOps_DDRM.subtract(left, right, null);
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

  /** (I − M)⁻¹ = I + M + M² + …. */
  static DMatrixRMaj geometricSeries(DMatrixRMaj ratio) {
    return inverse(minus(CommonOps_DDRM.identity(ratio.numRows), ratio));
  }
}
