package qcs.kernel.help;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.lang3.ObjectUtils;

/** The text of a cell that may be unfinished, or not Java at all: its words and its brackets. */
public final class CellText {
  /** A regular expression for a Java identifier. */
  public static final String NAME = "(?<![\\p{L}\\p{N}_$])[\\p{L}_$][\\p{L}\\p{N}_$]*+";

  private static final String OPENERS = "([{";
  private static final String CLOSERS = ")]}";

  /** A comment, or in a group the content of a quoted text. Either may lack its end. */
  private static final Pattern PROSE =
      Pattern.compile(
          "(?s)(?://|#)[^\\n]*+|/\\*.*?(?:\\*/|\\z)"
              + "|\"\"\"((?:[^\"\\\\]++|\\\\.|\"(?!\"\"))*+)\"{0,3}"
              + "|\"((?:[^\"\\\\\\n]++|\\\\.)*+)\"?|'((?:[^'\\\\\\n]++|\\\\.)*+)'?");

  private final String text;
  private final String code;

  /** Reads the text. */
  public CellText(String text) {
    this.text = text;
    code = PROSE.matcher(text).replaceAll(CellText::masked);
  }

  /** The text as it was typed. */
  public String text() {
    return text;
  }

  /**
   * The text with each comment blanked and each quoted character a tilde, so that a pattern meets
   * only code. Every index is as in the text. A Python comment keeps its {@code #}.
   */
  public String code() {
    return code;
  }

  /** Matches the pattern against {@link #code}. */
  public Matcher match(String pattern) {
    return Pattern.compile(pattern, Pattern.MULTILINE).matcher(code);
  }

  /** What was typed between two indices, on one line. */
  public String between(int start, int end) {
    return text.substring(start, end).strip().replaceAll("\\s*\\R\\s*", " ");
  }

  /** Whether the text ends inside a string or a comment. */
  public boolean endsInProse() {
    return !new CellText(text + "x").code.endsWith("x");
  }

  /** The start of the word that touches this index. */
  public int wordStart(int index) {
    int start = index;
    while (start > 0 && Character.isJavaIdentifierPart(code.charAt(start - 1))) {
      start--;
    }
    return start;
  }

  /** The end of the word that touches this index. */
  public int wordEnd(int index) {
    int end = index;
    while (end < code.length() && Character.isJavaIdentifierPart(code.charAt(end))) {
      end++;
    }
    return end;
  }

  /** The index just past the last code before this index. */
  public int endBefore(int index) {
    int end = index;
    while (end > 0 && Character.isWhitespace(code.charAt(end - 1))) {
      end--;
    }
    return end;
  }

  /** The index of the first code at or after this index. */
  public int startAfter(int index) {
    int start = index;
    while (start < code.length() && Character.isWhitespace(code.charAt(start))) {
      start++;
    }
    return start;
  }

  /** The character of code at this index; a space beyond either end. */
  public char at(int index) {
    return index >= 0 && index < code.length() ? code.charAt(index) : ' ';
  }

  /** The index of the dot before the word that starts here, or -1. */
  public int dotBefore(int wordStart) {
    int dot = endBefore(wordStart) - 1;
    return at(dot) == '.' ? dot : -1;
  }

  /** The indices of the brackets that are open at this index, the innermost first. */
  public List<Integer> openBrackets(int index) {
    Deque<Integer> open = new ArrayDeque<>();
    for (int i = 0; i < index; i++) {
      if (OPENERS.indexOf(code.charAt(i)) >= 0) {
        open.push(i);
      } else if (CLOSERS.indexOf(code.charAt(i)) >= 0) {
        open.poll();
      }
    }
    return List.copyOf(open);
  }

  /** The bracket that closes the one at this index. */
  public char closerOf(int opener) {
    return CLOSERS.charAt(OPENERS.indexOf(code.charAt(opener)));
  }

  /** The index where the bracket at this index closes; the text's length if it never does. */
  public int closing(int opener) {
    int depth = 0;
    for (int i = opener; i < code.length(); i++) {
      if (OPENERS.indexOf(code.charAt(i)) >= 0) {
        depth++;
      } else if (CLOSERS.indexOf(code.charAt(i)) >= 0 && --depth == 0) {
        return i;
      }
    }
    return code.length();
  }

  /** What stands between the commas of the bracket that opens at this index. */
  public List<String> arguments(int opener) {
    List<String> arguments = new ArrayList<>();
    int end = closing(opener);
    int start = opener + 1;
    int i = start;
    while (i < end) {
      if (code.charAt(i) == ',') {
        arguments.add(between(start, i));
        start = i + 1;
      }
      i = (OPENERS.indexOf(code.charAt(i)) >= 0 ? closing(i) : i) + 1;
    }
    if (!arguments.isEmpty() || startAfter(start) < end) {
      arguments.add(between(start, end));
    }
    return arguments;
  }

  /** The start of the name, literal, bracket or chain of calls that ends before this index. */
  public int operandStart(int index) {
    int start = endBefore(index);
    while (true) {
      while (CLOSERS.indexOf(at(start - 1)) >= 0 && !openBrackets(start - 1).isEmpty()) {
        start = openBrackets(start - 1).get(0);
      }
      if (at(start - 1) == '"' && start > 1) {
        return Math.max(0, code.lastIndexOf('"', start - 2));
      }
      start = wordStart(start);
      int dot = dotBefore(start);
      if (dot < 0) {
        return start;
      }
      start = endBefore(dot);
    }
  }

  /** The end of the name, number, bracket or chain of calls that starts after this index. */
  public int operandEnd(int index) {
    int end = startAfter(index);
    end = wordEnd(at(end) == '-' ? end + 1 : end);
    while (at(end) == '.' || at(end) == '(' || at(end) == '[') {
      end = at(end) == '.' ? wordEnd(end + 1) : Math.min(closing(end) + 1, code.length());
    }
    return end;
  }

  private static String masked(MatchResult prose) {
    String found = prose.group();
    if (found.startsWith("/") || found.startsWith("#")) {
      return (found.startsWith("#") ? "#" : " ") + " ".repeat(found.length() - 1);
    }
    String quote = found.startsWith("\"\"\"") ? "\"\"\"" : found.substring(0, 1);
    String content = ObjectUtils.firstNonNull(prose.group(1), prose.group(2), prose.group(3));
    return quote
        + "~".repeat(content.length())
        + found.substring(quote.length() + content.length());
  }
}
