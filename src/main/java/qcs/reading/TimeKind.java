package qcs.reading;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** What a column of a log holds, as its first cells show. */
enum TimeKind {
  /** Spreadsheets and databases may write a date alone as its midnight. */
  DATE(
      "\\d{4}[-/.年]\\d\\d?[-/.月]\\d\\d?日?( 0?0:00(:00)?)?", // 2024-03-15
      "(\\p{L}+\\.?,? )?\\d\\d?[-/.] ?\\d\\d?[-/.] ?\\d\\d(\\d\\d)?( 0?0:00(:00)?)?", // Fri
      // 15.03.24
      "(\\p{L}+\\.?,? )?\\d\\d?\\S{0,2}[- /](de )?\\p{L}{3,9}\\W+(de )?\\d{2,4}", // 15 March 2024
      "(\\p{L}+\\.?,? )?\\p{L}{3,9}\\.? \\d\\d?\\w{0,2},? \\d{4}"), // March 15th, 2024
  /** A time of day or a duration. */
  CLOCK(
      "(?i)\\d+[:h]\\d\\d[\\d:.,]*( ?[ap]\\.? ?m\\.?)?( ?[a-z]{1,4}|[-+][\\d:]+)?", // 9:05 PM
      "(?i)\\d\\d? ?[ap]\\.?m\\.?"), // 9 am
  /** With units. Slurm's 400M is memory. */
  DURATION(
      "(?!\\d+M$)(?i)(p?t?[\\d.,]+ ?([nuµμm]?s|[dhm]|(sec|mi[nlc]|h[or]|day|nano|[mu]sec)\\p{L}*)\\.?[ ,]*)+" // 2m 30s
          + "(\\d+:[\\d:.]+)?", // 0 days 00:02:30
      "\\d+-\\d\\d:[\\d:.]+"), // 1-02:00:00
  DATE_AND_TIME(
      ".*\\d.*[ :,]\\d\\d?([:h]\\d\\d| ?[aApP][mM]).*", // 15 March 2024 9:05
      "\\d\\d?:\\d\\d.* .*\\d", // 9:05 15/03/2024
      "[-\\d/.]{8,10}[T _-]\\d\\d?[-.:]?\\d\\d.*", // 2024-03-15T09.05
      "20\\d\\d[01]\\d[0-3]\\d[0-2]\\d([0-5]\\d){2}"), // 20240315090500
  NUMBER("[-+−]?[.,]?\\d[\\d.,'’ ]*([eE][-+]?\\d+)?"),
  AM_OR_PM("(?i)[ap]\\.?m\\.?"),
  TEXT;

  private static final int LONGEST = 100;

  private final Pattern forms;

  TimeKind(String... forms) {
    this.forms = Pattern.compile("(?:" + String.join(")|(?:", forms) + ")");
  }

  /** A broken cell among times is refused by its line, and so does not make the column text. */
  static TimeKind of(TextColumn column) {
    List<TimeKind> kinds = column.sample().stream().map(TimeKind::of).toList();
    List<TimeKind> times = kinds.stream().filter(kind -> kind != TEXT).toList();
    if (times.isEmpty() || 2 * times.size() < kinds.size()) {
      return TEXT;
    } else if (column.format().matches("hh?[.,]?mm([.,]?ss)?")) {
      return CLOCK;
    }
    boolean compact = column.has("date") && column.sample().get(0).matches("\\d{5}|(19|20)\\d{6}");
    return compact ? DATE : times.contains(DATE_AND_TIME) ? DATE_AND_TIME : times.get(0);
  }

  private static TimeKind of(String cell) {
    return Stream.of(values())
        .filter(kind -> cell.length() < LONGEST && kind.forms.matcher(cell).matches())
        .findFirst()
        .orElse(TEXT);
  }

  boolean isDated() {
    return this == DATE || this == DATE_AND_TIME;
  }
}
