package qcs.kernel.install;

/** A failure whose message tells the user what to do. */
final class CannotInstall extends RuntimeException {
  private static final long serialVersionUID = 1;

  CannotInstall(String message) {
    super(message);
  }
}
