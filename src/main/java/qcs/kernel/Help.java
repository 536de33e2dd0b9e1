package qcs.kernel;

import org.jspecify.annotations.Nullable;
import qcs.kernel.help.HelpPages;

/** Finding your way. */
public final class Help {
  private Help() {}

  /**
   * Shows the whole vocabulary on one screen.
   *
   * <pre>{@code help()}</pre>
   */
  public static void help() {
    Notebook.show(HelpPages.overview().asBundle());
  }

  /**
   * Shows all that a value can do, or what a word means. A cell that holds only {@code x?} does the
   * same.
   *
   * <pre>{@code help(star(10, 7.5, 0))}</pre>
   *
   * @param subject any value, or in quotes a word or what it means, such as {@code "Star.load"} or
   *     {@code "latency"}
   */
  public static void help(@Nullable Object subject) {
    Notebook.show(HelpPages.about(subject).asBundle());
  }
}
