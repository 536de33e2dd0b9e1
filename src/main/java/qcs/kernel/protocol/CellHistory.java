package qcs.kernel.protocol;

import com.google.common.collect.Lists;
import com.google.gson.JsonObject;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import qcs.kernel.display.Json;

/** The cells that this kernel has run. It keeps none of an earlier session. */
final class CellHistory {
  private static final int SESSION = 1;

  private record PastCell(int line, String code, @Nullable String result) {}

  private final List<PastCell> cells = new ArrayList<>();

  void add(int line, String code, @Nullable String result) {
    cells.add(new PastCell(line, code, result));
  }

  JsonObject answer(Request request) {
    String access = request.text("hist_access_type");
    List<PastCell> found =
        switch (access) {
          case "tail" -> last(cells, request);
          case "range" -> range(request);
          case "search" -> last(search(request), request);
          default ->
              throw new IllegalArgumentException(
                  "hist_access_type must be tail, range or search, but was " + access);
        };
    boolean withResults = request.flag("output", false);
    List<List<Object>> rows = new ArrayList<>();
    for (PastCell cell : found) {
      Object entry = withResults ? Arrays.asList(cell.code(), cell.result()) : cell.code();
      rows.add(List.of(SESSION, cell.line(), entry));
    }
    return Json.object("status", "ok", "history", rows);
  }

  /** Session 0 is the current one, and a stop of 0 is no stop. */
  private List<PastCell> range(Request request) {
    int session = request.number("session", 0);
    int start = request.number("start", 0);
    int stop = request.number("stop", 0);
    return cells.stream()
        .filter(cell -> session == 0 || session == SESSION)
        .filter(cell -> cell.line() >= start && (stop == 0 || cell.line() < stop))
        .toList();
  }

  private List<PastCell> search(Request request) {
    Pattern pattern = glob(request.text("pattern", "*"));
    boolean unique = request.flag("unique", false);
    Set<String> seen = new HashSet<>();
    return Lists.reverse(
        Lists.reverse(cells).stream()
            .filter(cell -> pattern.matcher(cell.code()).matches())
            .filter(cell -> !unique || seen.add(cell.code()))
            .toList());
  }

  private static List<PastCell> last(List<PastCell> all, Request request) {
    int count = Math.max(0, Math.min(request.number("n", all.size()), all.size()));
    return all.subList(all.size() - count, all.size());
  }

  private static Pattern glob(String pattern) {
    return Pattern.compile(
        pattern
            .codePoints()
            .mapToObj(c -> c == '*' ? ".*" : c == '?' ? "." : Pattern.quote(Character.toString(c)))
            .collect(Collectors.joining()),
        Pattern.DOTALL);
  }
}
