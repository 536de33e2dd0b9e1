package qcs.window;

/** A window problem that can be neither solved exactly nor sampled to the stated accuracy. */
public final class WindowTooLargeException extends IllegalArgumentException {
  private static final long serialVersionUID = 1;

  WindowTooLargeException(String message) {
    super(message);
  }
}
