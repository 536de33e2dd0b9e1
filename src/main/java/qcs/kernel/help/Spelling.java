package qcs.kernel.help;

import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;
import java.util.Optional;
import org.apache.commons.text.similarity.DamerauLevenshteinDistance;

/** The name that a misspelt one was meant to be. */
public final class Spelling {
  private static final DamerauLevenshteinDistance EDITS = new DamerauLevenshteinDistance();
  private static final int LETTERS_FOR_EACH_EDIT = 3;
  private static final int SHORTEST_PART = 4;

  private Spelling() {}

  /**
   * The name that is a few edits away, or else one that holds the typed name, as {@code
   * meanSojourn} holds {@code sojourn}. Case and underscores count only in a tie.
   */
  public static Optional<String> nearest(String typed, Collection<String> names) {
    String wanted = plain(typed);
    Comparator<String> closest =
        Comparator.<String>comparingInt(name -> EDITS.apply(wanted, plain(name)))
            .thenComparingInt(name -> EDITS.apply(typed, name));
    int mostEdits = wanted.length() / LETTERS_FOR_EACH_EDIT;
    return names.stream()
        .filter(name -> !name.equals(typed))
        .filter(name -> EDITS.apply(wanted, plain(name)) <= mostEdits || overlap(wanted, name))
        .min(closest);
  }

  private static boolean overlap(String wanted, String name) {
    return (wanted.length() >= SHORTEST_PART && plain(name).contains(wanted))
        || wanted.equals("get" + plain(name))
        || wanted.equals("set" + plain(name));
  }

  private static String plain(String name) {
    return name.toLowerCase(Locale.ROOT).replaceAll("[_ ]", "");
  }
}
