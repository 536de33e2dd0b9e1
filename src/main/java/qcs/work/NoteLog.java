package qcs.work;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.Consumer;

/** Folds any number of notes into a few lines, which are the same on every run. */
public final class NoteLog implements Consumer<String> {
  private static final int MOST_SHOWN = 4;

  private final Map<String, Long> inOrder = new LinkedHashMap<>();

  /** Workers speak in no fixed order, so their notes are sorted. */
  private final NavigableMap<String, Long> fromWorkers = new TreeMap<>();

  private long heard;

  /** An empty log. */
  public NoteLog() {}

  @Override
  public synchronized void accept(String note) {
    heard++;
    if (Workers.onWorker()) {
      fromWorkers.merge(note, 1L, Long::sum);
      if (fromWorkers.size() > MOST_SHOWN) {
        fromWorkers.pollLastEntry();
      }
    } else if (inOrder.size() < MOST_SHOWN || inOrder.containsKey(note)) {
      inOrder.merge(note, 1L, Long::sum);
    }
  }

  /** The first few notes, each once, and then how many others there were. */
  public synchronized List<String> lines() {
    Map<String, Long> counts = new LinkedHashMap<>(inOrder);
    fromWorkers.forEach((note, count) -> counts.merge(note, count, Long::sum));
    List<String> lines = new ArrayList<>(counts.keySet().stream().limit(MOST_SHOWN).toList());
    long others = heard - counts.values().stream().limit(MOST_SHOWN).mapToLong(n -> n).sum();
    if (others > 0) {
      lines.add(
          String.format(Locale.ROOT, "… and %,d more %s.", others, others == 1 ? "note" : "notes"));
    }
    return lines;
  }
}
