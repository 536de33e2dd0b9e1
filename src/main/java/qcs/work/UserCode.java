package qcs.work;

import java.util.concurrent.CancellationException;
import java.util.function.Supplier;

/** Calls a user's lambda, so that a failure in it says which lambda it was, and with what input. */
public final class UserCode {
  private UserCode() {}

  /** The result of the call; {@code what} is worded only on failure: "the loss model at 3 km". */
  public static <T> T call(Supplier<String> what, Supplier<T> call) {
    T result;
    try {
      result = call.get();
    } catch (CancellationException interrupt) {
      throw interrupt;
    } catch (RuntimeException | StackOverflowError thrown) {
      String reason =
          thrown instanceof IllegalArgumentException ? thrown.getMessage() : thrown.toString();
      throw new IllegalArgumentException(what.get() + " failed: " + reason, thrown);
    }
    if (result == null) {
      throw new IllegalArgumentException(what.get() + " must give a value, but gave null");
    }
    return result;
  }
}
