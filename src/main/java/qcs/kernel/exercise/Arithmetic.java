package qcs.kernel.exercise;

import com.google.common.math.DoubleMath;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import net.objecthunter.exp4j.ExpressionBuilder;
import net.objecthunter.exp4j.operator.Operator;

/** Works out a calculation with exp4j, which is taught per cent and the factorial. */
public final class Arithmetic {
  private static final Operator PERCENT = postfix("%", x -> x / 100);
  private static final Operator FACTORIAL =
      postfix(
          "!",
          n ->
              n >= 0 && DoubleMath.isMathematicalInteger(n)
                  ? DoubleMath.factorial((int) n)
                  : Double.NaN);

  private Arithmetic() {}

  /** The value, or nothing if the text is no calculation. */
  public static OptionalDouble valueOf(String text) {
    try {
      return OptionalDouble.of(
          new ExpressionBuilder(text).operator(PERCENT, FACTORIAL).build().evaluate());
    } catch (RuntimeException unreadable) {
      // The library has no one exception for malformed text.
      return OptionalDouble.empty();
    }
  }

  private static Operator postfix(String sign, DoubleUnaryOperator function) {
    return new Operator(sign, 1, true, Operator.PRECEDENCE_POWER + 1) {
      @Override
      public double apply(double... operands) {
        return function.applyAsDouble(operands[0]);
      }
    };
  }
}
