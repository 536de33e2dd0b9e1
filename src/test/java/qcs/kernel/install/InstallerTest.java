package qcs.kernel.install;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class InstallerTest {
  @Test
  void warnsOfEveryJdkButTheOneThatIsTested() {
    assertThat(Installer.warningAbout(21)).isEmpty();
    assertThat(Installer.warningAbout(17)).isPresent();
    assertThat(Installer.warningAbout(25).orElseThrow()).contains("JDK 25", "openjdk=21");
  }
}
