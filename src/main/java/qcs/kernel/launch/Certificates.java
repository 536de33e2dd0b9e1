package qcs.kernel.launch;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * Makes {@code %maven} trust what our build does. Conda's JDK has its own list of certificates,
 * without those that an institution adds for its proxy.
 */
final class Certificates {
  private static final String STORE = "javax.net.ssl.trustStore";

  /** Debian's and Fedora's, as in kernel/setup.sh. */
  private static final List<String> SYSTEM_STORES =
      List.of("/etc/ssl/certs/java/cacerts", "/etc/pki/java/cacerts");

  private Certificates() {}

  /** Takes the store that Java was given, else the one in MAVEN_OPTS, else the system's. */
  static void trustAsMavenDoes() {
    if (System.getProperty(STORE) != null) {
      return;
    }
    Map<String, String> settings = new HashMap<>();
    for (String store : SYSTEM_STORES) {
      if (Files.isReadable(Path.of(store))) {
        settings.putIfAbsent(STORE, store);
      }
    }
    // The prefix also takes in the store's type and password.
    for (String option : Objects.toString(System.getenv("MAVEN_OPTS"), "").split("\\s+", -1)) {
      int equals = option.indexOf('=');
      if (option.startsWith("-D" + STORE) && equals > 0) {
        settings.put(option.substring("-D".length(), equals), option.substring(equals + 1));
      }
    }
    settings.forEach(System::setProperty);
  }
}
