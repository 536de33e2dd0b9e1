package qcs.kernel.install;

/** The entry of qcs.jar. It is compiled for Java 8, so that an old Java can be told what to do. */
public final class Main {
  private Main() {}

  /** Runs the installer, if this Java can load it. */
  public static void main(String[] arguments) {
    try {
      Installer.main(arguments);
    } catch (UnsupportedClassVersionError tooOld) {
      System.err.println(
          "qcs: this is Java "
              + System.getProperty("java.version")
              + ", and QCS needs a JDK of version 17 or later. Install one, for example with"
              + " \"conda install -c conda-forge openjdk=21\", and run this again with its java.");
      System.exit(1);
    }
  }
}
