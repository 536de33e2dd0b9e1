package qcs.bench;

import java.util.Arrays;
import java.util.stream.Collectors;
import qcs.work.Numbers;

/** A suite's results, as a Markdown table. */
final class Report {
  private Report() {}

  static void header(String... columns) {
    System.out.println();
    row((Object[]) columns);
    System.out.println("|" + "---|".repeat(columns.length));
  }

  /** A double shows to three digits. */
  static void row(Object... cells) {
    System.out.println(
        Arrays.stream(cells)
            .map(
                cell ->
                    cell instanceof Double number
                        ? Numbers.rounded(number, 3)
                        : String.valueOf(cell))
            .collect(Collectors.joining(" | ", "| ", " |")));
  }

  static String verdict(boolean met) {
    return met ? "met" : "missed";
  }
}
