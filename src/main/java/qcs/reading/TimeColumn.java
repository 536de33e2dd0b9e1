package qcs.reading;

import static java.util.stream.Collectors.joining;
import static qcs.graph.Ends.quoted;
import static qcs.reading.Timestamps.DAY;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.stream.Stream;

/** A column of a log: what it seems to hold, its unit, and its numbers or durations. */
final class TimeColumn {
  final TextColumn text;
  final TimeKind kind;
  final LogRole role;

  /** The columns that were joined to make it, or else itself. */
  final List<TextColumn> parts;

  /** The seconds in the unit of its numbers: 0 if they are bare, and 1 for clocks and dates. */
  double unit;

  /** Whether its numbers are dates: Unix times or, if they are days, a spreadsheet's. */
  boolean calendar;

  TimeColumn(List<TextColumn> parts) {
    this.parts = parts;
    text = parts.size() == 1 ? parts.get(0) : joined(parts);
    kind = TimeKind.of(text);
    role = text.format().equals("gaps") ? LogRole.GAP : LogRole.of(text, kind);
    unit = kind == TimeKind.CLOCK || kind.isDated() ? 1 : text.unit(Units.TIME);
    unit = unit == 0 ? unitOfCells() : unit;
  }

  /** The one unit that the first cells have, which is 0 if they are bare; or else seconds. */
  private double unitOfCells() {
    TextColumn cells = role.isMoment() ? text : new Decimals(text, Units.TIME, 0).column;
    Set<Double> units = new HashSet<>();
    for (String cell : cells.sample()) {
      Matcher number = Decimals.NUMBER.matcher(cell);
      units.add(number.matches() ? Units.TIME.size(number.group("unit")) : 1);
    }
    return units.size() == 1 ? units.iterator().next() : 1;
  }

  /** A date, its time and perhaps AM or PM, as one cell. It is missing if the time is. */
  private static TextColumn joined(List<TextColumn> parts) {
    String name = parts.stream().map(TextColumn::argument).collect(joining(" + "));
    String heading =
        parts.stream().map(part -> part.heading + " (" + part.format() + ")").collect(joining(" "));
    return new TextColumn(parts.get(0).table, name, heading, row -> joined(parts, row));
  }

  private static String joined(List<TextColumn> parts, TextRow row) {
    String cell = parts.get(0).cell(row);
    // A date alone may be written as its midnight.
    cell = cell.endsWith("0:00") ? cell.replaceFirst(" 0?0:00(:00)?$", "") : cell;
    for (TextColumn part : parts.subList(1, parts.size())) {
      String next = part.cell(row);
      cell = TextColumn.isMissing(cell) || TextColumn.isMissing(next) ? "" : cell + " " + next;
    }
    return cell;
  }

  /** Whether it holds times of day, if it is taken for moments and not for durations. */
  boolean hasTimesOfDay() {
    return kind == TimeKind.CLOCK && role != LogRole.GAP && lastField() != 1;
  }

  /** The seconds in the last field of 2:30, or 0 if the heading does not tell. */
  private int lastField() {
    double stated = text.unit(Units.TIME);
    String format = text.format().replaceAll("\\W", "");
    if (format.contains("hmm") || stated == 3600) {
      return 60;
    }
    return format.contains("mss") || stated == 1 || stated == 60 ? 1 : 0;
  }

  /** Takes numbers for Unix times from 1998 to 2096, or a spreadsheet's dates from 1982 to 2091. */
  void findCalendar(Reading reading) {
    Stream<String> plain =
        text.sample().stream().filter(cell -> cell.matches("\\d+([.,]\\d+)?([eE]\\+?\\d+)?"));
    double[] first =
        plain.mapToDouble(cell -> Double.parseDouble(cell.replace(',', '.'))).toArray();
    for (double size : new double[] {1, 1e-3, 1e-6, 1e-9}) {
      if (areBetween(first, 9e8 / size, 4e9 / size) && (unit == 0 || unit == size)) {
        unit = size;
        calendar = true;
      }
    }
    if (areBetween(first, 30_000, 70_000)) {
      // These may as well be seconds, but for their heading or the digits of whole seconds.
      if (unit == 0
          && (text.has("date|datetime") || (areWhole(first, DAY) && !areWhole(first, 1e4)))) {
        unit = DAY;
      } else if (unit == 0 && !areWhole(first, 1) && Midnights.span(first) < first.length) {
        assume("days", "its numbers may be a spreadsheet's dates", reading);
      }
      calendar = unit == DAY;
    }
  }

  private static boolean areBetween(double[] values, double least, double most) {
    return values.length > 0 && Arrays.stream(values).allMatch(x -> x > least && x < most);
  }

  private static boolean areWhole(double[] values, double factor) {
    return Arrays.stream(values).allMatch(x -> Math.abs(x * factor - Math.rint(x * factor)) < 0.01);
  }

  /** Goes on with a unit that is in doubt. */
  void assume(String symbol, String why, Reading reading) {
    reading.doubts.add(text + " may be in (s) or in (" + symbol + "), since " + why);
    text.give(symbol);
    unit = Units.TIME.size(symbol);
  }

  /** Moments that are not written dates, in the unit of so many seconds. */
  double[] moments(double target, Reading reading) {
    if (hasTimesOfDay()) {
      Timestamps others = new Timestamps();
      return text.map(
          cell ->
              Durations.CLOCK.matcher(cell).matches()
                  ? Durations.seconds(cell, 60)
                  : others.seconds(cell));
    }
    Decimals numbers = new Decimals(text, Units.TIME, unit);
    return kind == TimeKind.NUMBER
        ? text.map(cell -> numbers.parse(cell, target))
        : durations(target, reading);
  }

  /** Numbers and durations, in the unit of so many seconds. */
  double[] durations(double target, Reading reading) {
    if (lastField() == 0
        && kind != TimeKind.NUMBER
        && text.cells().anyMatch(Durations::hasTwoFields)) {
      reading.doubts.add("the times under " + text + " may be in (hh:mm) or in (mm:ss)");
      text.give("mm:ss");
    }
    int lastField = lastField();
    Decimals numbers = new Decimals(text, Units.TIME, text.unit(Units.TIME));
    // Under a format such as hh.mm, 1.30 is no number.
    boolean formatted = text.format().matches("[hms]+[.,]?(mm|ss).*");
    return numbers.column.map(
        cell ->
            !formatted && (Decimals.isPlain(cell) || Decimals.NUMBER.matcher(cell).matches())
                ? numbers.parse(cell, target)
                : Durations.seconds(formatted ? cell.replace('.', ':') : cell, lastField) / target);
  }

  /** Its heading, and how it was read where the heading does not say. */
  String described(boolean inSeconds) {
    String name = quoted(text.argument());
    if (calendar) {
      return name
          + (unit == DAY
              ? " as a spreadsheet's dates"
              : " as Unix times (UTC) in " + Units.TIME.symbol(unit));
    }
    name += role == LogRole.GAP ? " as the times between arrivals" : "";
    return name + (unit == 0 && inSeconds ? " in seconds" : "");
  }

  @Override
  public String toString() {
    return text.toString();
  }
}
