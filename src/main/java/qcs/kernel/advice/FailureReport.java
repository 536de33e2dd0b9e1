package qcs.kernel.advice;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import qcs.kernel.eval.CellFailure;
import qcs.kernel.eval.CellFailure.CompileError;

/**
 * A failed cell's error as its reader sees it: the advice, then Java's own words in brief. It uses
 * bold and underline but no colour, since none is legible on the red of both themes.
 *
 * @param name the kind of error
 * @param message one line, for programs that print no more
 * @param lines all of it
 */
public record FailureReport(String name, String message, List<String> lines) {
  private static final String BOLD = "\u001b[1m";
  private static final String MARKED = "\u001b[1;4m";
  private static final String PLAIN = "\u001b[0m";
  private static final int MOST_FRAMES = 6;
  private static final int MOST_ERRORS = 3;
  private static final int MOST_LINES_OF_AN_ERROR = 7;

  /** The report on a failure, under the advice if there is any. */
  public static FailureReport of(CellFailure failure, Optional<String> advice) {
    Throwable thrown = failure.getCause();
    FailureReport report = thrown != null ? ofThrown(thrown) : ofStopped(failure);
    if (advice.isEmpty()) {
      return report;
    }
    List<String> lines = new ArrayList<>(List.of(BOLD + advice.get() + PLAIN));
    lines.addAll(report.lines());
    return new FailureReport(report.name(), advice.get(), lines);
  }

  private static FailureReport ofStopped(CellFailure failure) {
    if (failure.reason() == CellFailure.Reason.INTERRUPTED) {
      String message = "The cell was interrupted.";
      return new FailureReport("Interrupted", message, List.of(message));
    }
    List<String> lines = new ArrayList<>();
    List<String> messages = new ArrayList<>();
    for (CompileError error : failure.errors().stream().limit(MOST_ERRORS).toList()) {
      List<String> said =
          error.message().lines().filter(line -> !line.matches("\\s*location: class\\s*")).toList();
      messages.add(said.isEmpty() ? error.code() : said.get(0));
      lines.addAll(quoted(failure.snippet(), error));
      lines.addAll(said.subList(0, Math.min(said.size(), MOST_LINES_OF_AN_ERROR)));
    }
    if (messages.isEmpty()) {
      failure.snippet().strip().lines().forEach(line -> lines.add("|   " + line));
      messages.add(
          failure.unresolved().isEmpty()
              ? "the cell ends in the middle of a statement"
              : "cannot find " + String.join(", ", failure.unresolved()));
      lines.addAll(messages);
    }
    return new FailureReport("CompilationError", messages.get(0), lines);
  }

  /** The lines that the error lies in, with its place marked. */
  private static List<String> quoted(String snippet, CompileError error) {
    int start = Math.min(error.start(), snippet.length());
    int end = Math.min(Math.max(start, error.end()), snippet.length());
    if (start < 0) {
      return List.of();
    }
    String before = snippet.substring(snippet.lastIndexOf('\n', start - 1) + 1, start);
    String after = snippet.substring(end).split("\\R", 2)[0];
    String marked = snippet.substring(start, end).replaceAll("\\S.*", MARKED + "$0" + PLAIN);
    return (before + marked + after).lines().map(line -> "|   " + line).toList();
  }

  private static FailureReport ofThrown(Throwable thrown) {
    String name = thrown.getClass().getSimpleName();
    String message = thrown.getMessage() == null ? "" : thrown.getMessage();
    List<String> lines = new ArrayList<>();
    lines.add(BOLD + name + PLAIN + (message.isEmpty() ? "" : ": " + message));
    List<StackTraceElement> frames = Arrays.asList(thrown.getStackTrace());
    if (!isRefusal(thrown, frames)) {
      upToTheCell(frames).forEach(frame -> lines.add("\tat " + frame));
    }
    return new FailureReport(name, message, lines);
  }

  private static boolean isRefusal(Throwable thrown, List<StackTraceElement> frames) {
    return (thrown.getClass() == IllegalArgumentException.class || thrown instanceof AssertionError)
        && (frames.isEmpty() || frames.get(0).getClassName().startsWith("qcs."));
  }

  /** JShell names a snippet by its number, but only in failures that pass through it. */
  static boolean isInACell(StackTraceElement frame) {
    return String.valueOf(frame.getFileName()).matches("#.*|\\$JShell.*");
  }

  /** The innermost frames, without those of the kernel that called the cell. */
  private static List<StackTraceElement> upToTheCell(List<StackTraceElement> frames) {
    int end = frames.size();
    while (end > 0 && !isInACell(frames.get(end - 1))) {
      end--;
    }
    int useful = end == 0 ? frames.size() : end - 1;
    return frames.subList(0, Math.min(useful, MOST_FRAMES));
  }
}
