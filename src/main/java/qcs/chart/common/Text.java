package qcs.chart.common;

import java.awt.Color;
import java.awt.Font;
import java.awt.FontFormatException;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import qcs.work.Require;
import qcs.work.Words;

/**
 * Lines of text, in a font that travels with the library, so that every machine draws them alike.
 * Text is wrapped to fit, and never cut.
 *
 * @param whole the text before it was wrapped, with any {@link Markup} parsed
 * @param width that of its longest line
 */
public record Text(String whole, List<String> lines, double size, Color color, double width) {
  private static final String FONT_RESOURCE =
      "/org/apache/pdfbox/resources/ttf/LiberationSans-Regular.ttf";
  public static final Font FONT = loadFont();

  static final double LINE_SPACING = 1.2;

  private static final int MOST_CHARACTERS = 1000;
  private static final Pattern UNPRINTABLE =
      Pattern.compile("[\\p{Cc}\\p{Cs}\\uFFFE\\uFFFF&&[^\\n]]");
  private static final String MARKED = "[" + Markup.LOWERED + Markup.RAISED + "]";
  private static final Pattern CHARACTER = Pattern.compile(MARKED + "?\\X");

  /** A line may end after a space or an ideograph, but not within "L = 7.5 km". */
  private static final Pattern BREAK =
      Pattern.compile(
          "(?<=[ \\p{IsIdeographic}])(?<!= |" + MARKED + ".)(?!=|(?<=\\d )(?:km|µs)\\b)");

  /** A longer word is a path or an address, which may be broken anywhere. */
  private static final int LONGEST_WORD = 24;

  /** Returns text in ink, with a space for each character that cannot be printed. */
  public static Text of(String value, double size) {
    Require.between("the characters of a text in a figure", value.length(), 0, MOST_CHARACTERS);
    String whole = UNPRINTABLE.matcher(value).replaceAll(" ");
    return of(whole, whole.isBlank() ? List.of() : whole.lines().toList(), size, Theme.INK);
  }

  private static Text of(String whole, List<String> lines, double size, Color color) {
    double width = 0;
    for (String line : lines) {
      width = Math.max(width, widthOf(line, size));
    }
    return new Text(whole, lines, size, color, width);
  }

  /** Returns the same text in another colour. */
  public Text in(Color other) {
    return new Text(whole, lines, size, other, width);
  }

  /** Returns the text in as few lines as fit this width. A word that is too wide sticks out. */
  public Text wrapped(double room) {
    return width <= room
        ? this
        : of(
            whole, lines.stream().flatMap(line -> wrap(line, room).stream()).toList(), size, color);
  }

  /**
   * Returns the text wrapped to this width.
   *
   * @throws NoRoomException if a word is too wide
   */
  public Text within(double room) {
    Text wrapped = wrapped(room);
    if (!lines.isEmpty() && wrapped.width() > room) {
      throw new NoRoomException("\"" + Words.shortened(Markup.typed(whole), 40) + "\"");
    }
    return wrapped;
  }

  /** Returns the height of all its lines, which is 0 for a blank text. */
  public double height() {
    return LINE_SPACING * size * lines.size();
  }

  /** Returns its height and then a gap, or nothing for a blank text. */
  double heightWith(double gap) {
    return lines.isEmpty() ? 0 : height() + gap;
  }

  private List<String> wrap(String line, double room) {
    if (widthOf(line, size) <= room) {
      return List.of(line);
    }
    List<String> clauses = List.of(line.split("(?<=:) ", 2));
    if (clauses.stream().allMatch(clause -> widthOf(clause, size) <= room)) {
      return clauses;
    }
    List<String> words = BREAK.splitAsStream(line).flatMap(word -> parts(word, room)).toList();
    List<String> best = fill(words, room);
    // The narrowest measure that takes no more lines makes them about equally long.
    for (double measure = 0.95 * room; measure > Math.max(size, room / 2); measure *= 0.95) {
      List<String> narrower = fill(words, measure);
      best = narrower.size() == best.size() ? narrower : best;
    }
    return best;
  }

  private Stream<String> parts(String word, double room) {
    return word.length() > LONGEST_WORD && widthOf(word, size) > room
        ? CHARACTER.matcher(word).results().map(MatchResult::group)
        : Stream.of(word);
  }

  private List<String> fill(List<String> words, double room) {
    List<String> filled = new ArrayList<>();
    StringBuilder line = new StringBuilder();
    double used = 0;
    for (String word : words) {
      if (used > 0 && used + widthOf(word.stripTrailing(), size) > room) {
        filled.add(line.toString().stripTrailing());
        line.setLength(0);
        used = 0;
      }
      line.append(word);
      used += widthOf(word, size);
    }
    filled.add(line.toString().stripTrailing());
    return filled;
  }

  /** Returns the width of one line at this size. */
  public static double widthOf(String line, double size) {
    return Glyphs.of(line, size).width();
  }

  private static Font loadFont() {
    try (InputStream file = Text.class.getResourceAsStream(FONT_RESOURCE)) {
      return Font.createFont(Font.TRUETYPE_FONT, Objects.requireNonNull(file, FONT_RESOURCE));
    } catch (IOException | FontFormatException failure) {
      throw new IllegalStateException("the font of the charts could not be loaded", failure);
    }
  }
}
