package qcs.reading;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import qcs.reading.CsvLines.CsvLine;

/** One quantity's column of a measurements file, read cell by cell. */
final class MeasuredColumn {
  private static final Pattern NUMBER =
      Pattern.compile("([+-]?(?:\\d+[.,]?\\d*|[.,]\\d+)(?:[eE][+-]?\\d{1,3})?)\\h*([a-zA-Z/]*)");

  /** As in 1,500: a decimal, or thousands. */
  private static final Pattern MAYBE_GROUPED = Pattern.compile("[1-9]\\d{0,2}[.,]\\d{3}");

  private static final int LONGEST_SHOWN = 60;

  private final Quantity quantity;
  private final int index;
  private final DoubleStream.Builder values = DoubleStream.builder();
  private int power;
  private boolean unitStated;

  /** The decimal mark that some cell proves, and the first cell that has a mark but proves none. */
  private char provenMark;

  private @Nullable CsvLine doubtfulComma;
  private @Nullable CsvLine doubtfulPoint;

  /** Finds the quantity in the header. A name with a known unit beats one like "spacing error". */
  MeasuredColumn(Quantity quantity, CsvLine header) {
    this.quantity = quantity;
    List<Integer> named =
        IntStream.range(0, header.width())
            .filter(i -> quantity.unitIn(header.cell(i)).isPresent())
            .boxed()
            .toList();
    List<Integer> known = named.stream().filter(i -> powerIn(header.cell(i)).isPresent()).toList();
    if (known.isEmpty()) {
      throw header.error(
          "the unit of " + quoted(header.cell(named.get(0))) + " must be " + quantity.units);
    }
    index = header.only(known, name());
    power = powerIn(header.cell(index)).orElseThrow();
    unitStated = !quantity.unitIn(header.cell(index)).orElseThrow().isEmpty();
  }

  /** Whether the line holds a unit here, as a row of units under the header does. */
  boolean hasUnitIn(CsvLine line) {
    String cell = line.cell(index);
    return cell.chars().anyMatch(Character::isLetter) && quantity.powerOf(cell).isPresent();
  }

  void takeUnitFrom(CsvLine line) {
    int stated = quantity.powerOf(line.cell(index)).orElseThrow();
    if (unitStated && stated != power) {
      throw line.error("the unit " + quoted(line.cell(index)) + " contradicts the header");
    }
    power = stated;
    unitStated = true;
  }

  /** Whether the line repeats the header here, as where two files were joined. */
  boolean hasHeaderIn(CsvLine line) {
    return line.cell(index).matches("\\D.*")
        && powerIn(line.cell(index)).equals(Optional.of(power));
  }

  /** Whether this cell and the next could be one number, cut at its decimal comma. */
  boolean mayBeCutIn(CsvLine line) {
    return line.cell(index).matches("\\d+") && line.cell(index + 1).matches("\\d+([eE][+-]?\\d+)?");
  }

  void read(CsvLine line) {
    String cell = line.cell(index).replace('−', '-');
    Matcher number = NUMBER.matcher(cell);
    if (cell.length() > LONGEST_SHOWN || !number.matches()) {
      String found = cell.isEmpty() ? "is empty" : "was " + quoted(cell);
      throw line.error(name() + " must be a number, but " + found);
    }
    String digits = number.group(1);
    Optional<Integer> scale =
        number.group(2).isEmpty() ? Optional.of(power) : quantity.powerOf(number.group(2));
    if (scale.isEmpty()) {
      throw line.error("the unit of " + quoted(cell) + " must be " + quantity.units);
    }
    noteMark(line, digits);
    double value =
        new BigDecimal(digits.replace(',', '.')).scaleByPowerOfTen(scale.get()).doubleValue();
    if (value < 0 || Double.isInfinite(value)) {
      throw line.error(name() + " must be finite and 0 or more, but was " + quoted(cell));
    }
    values.add(value);
  }

  /** The values, unless a cell such as 1,500 could mean either and no other cell settles it. */
  double[] finish(MeasuredColumn other) {
    // In km a lone 1.500 is a decimal; in metres it may well be thousands.
    return finish(other, power < 0);
  }

  /** The same, told whether a lone 1.500 may be thousands. */
  double[] finish(MeasuredColumn other, boolean large) {
    char mark = provenMark != 0 ? provenMark : other.provenMark;
    boolean pointIsDecimal = mark == '.' || (mark == 0 && !large);
    CsvLine doubt = mark != ',' && doubtfulComma != null ? doubtfulComma : null;
    doubt = doubt == null && !pointIsDecimal ? doubtfulPoint : doubt;
    if (doubt != null) {
      throw doubt.error(
          quoted(doubt.cell(index))
              + " could be a decimal or thousands; write it without a thousands separator, and"
              + " with the same decimal mark as the other numbers");
    }
    return values.build().toArray();
  }

  private void noteMark(CsvLine line, String digits) {
    char mark = digits.contains(",") ? ',' : digits.contains(".") ? '.' : 0;
    if (!MAYBE_GROUPED.matcher(digits).matches()) {
      provenMark = provenMark == 0 ? mark : provenMark;
    } else if (mark == ',' && doubtfulComma == null) {
      doubtfulComma = line;
    } else if (mark == '.' && doubtfulPoint == null) {
      doubtfulPoint = line;
    }
  }

  private Optional<Integer> powerIn(String headerCell) {
    return quantity.unitIn(headerCell).flatMap(quantity::powerOf);
  }

  private String name() {
    return quantity.heading.column();
  }

  static String quoted(String cell) {
    return '"'
        + (cell.length() > LONGEST_SHOWN ? cell.substring(0, LONGEST_SHOWN) + "…" : cell)
        + '"';
  }
}
