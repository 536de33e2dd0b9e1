package qcs.table;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalInt;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import qcs.work.Require;
import tech.tablesaw.columns.numbers.IntColumnType;

/** One row of a table while it is built: named cells, in order. A NaN is a missing number. */
public final class Row {
  private static final Map<Enum<?>, String> WORDS = new ConcurrentHashMap<>();

  /** Each name, followed by its cell. A sweep has many rows, and two lists take more room. */
  private Object[] slots;

  private int size;

  /** With no cell yet. */
  public Row() {
    this(8);
  }

  private Row(int room) {
    slots = new Object[2 * room];
  }

  /** With room for a model's inputs and results, so that the rows of a sweep need not grow. */
  static Row wide() {
    return new Row(18);
  }

  /** Sets a cell of one of our columns; an enum shows as its name in lower case. */
  public Row put(Heading heading, Object value) {
    Object cell = value;
    if (value instanceof Enum<?> constant) {
      cell = WORDS.computeIfAbsent(constant, word -> word.name().toLowerCase(Locale.ROOT));
    } else if (value instanceof OptionalInt count) {
      cell = count.orElse(IntColumnType.missingValueIndicator());
    }
    return put(heading.column(), cell);
  }

  /** Sets a cell, in its old place if the row has the column already. */
  public Row put(String name, Object value) {
    int index = indexOf(name);
    if (index < 0) {
      index = size++;
      slots = 2 * size > slots.length ? Arrays.copyOf(slots, 4 * size) : slots;
      slots[2 * index] = name;
    }
    slots[2 * index + 1] = value;
    return this;
  }

  /** Sets every cell of another row. */
  public Row putAll(Row other) {
    for (int i = 0; i < other.size(); i++) {
      put(other.name(i), other.cell(i));
    }
    return this;
  }

  /** Adds every cell of another row, and refuses to lose one under a name that is taken. */
  public Row append(Row other) {
    for (int i = 0; i < other.size(); i++) {
      if (has(other.name(i))) {
        List<String> names = IntStream.range(0, size).mapToObj(this::name).toList();
        throw Require.refusal("a new column's name", "none of " + names, other.name(i));
      }
    }
    return putAll(other);
  }

  /** Drops a column, if the row has it. */
  public Row without(Heading heading) {
    int index = indexOf(heading.column());
    if (index >= 0) {
      System.arraycopy(slots, 2 * index + 2, slots, 2 * index, 2 * (--size - index));
    }
    return this;
  }

  /** Makes every number in it missing. */
  void clearNumbers() {
    for (int i = 1; i < 2 * size; i += 2) {
      slots[i] = slots[i] instanceof Double ? Double.NaN : slots[i];
    }
  }

  /** Whether the row has the column. Tablesaw ignores case in names, and so does this. */
  public boolean has(String name) {
    return indexOf(name) >= 0;
  }

  /** The number of cells. */
  public int size() {
    return size;
  }

  /** A cell's column. */
  public String name(int index) {
    return (String) slots[2 * index];
  }

  /** A cell's value. */
  public Object cell(int index) {
    return slots[2 * index + 1];
  }

  /** The value in one of our columns, which the row must have. */
  public Object cell(Heading heading) {
    return cell(heading.column());
  }

  /** The value in a column that the row has. */
  public Object cell(String name) {
    return cell(indexOf(name));
  }

  /** The number in one of our columns, which the row must have. */
  public double number(Heading heading) {
    return ((Number) cell(heading)).doubleValue();
  }

  private int indexOf(String name) {
    for (int i = 0; i < size; i++) {
      if (name(i).equalsIgnoreCase(name)) {
        return i;
      }
    }
    return -1;
  }
}
