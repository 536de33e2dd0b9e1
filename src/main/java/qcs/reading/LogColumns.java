package qcs.reading;

import static java.util.Comparator.comparing;
import static qcs.graph.Ends.quoted;
import static qcs.reading.LogRole.*;
import static qcs.reading.TimeKind.*;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Which columns of a log hold the arrival, and the service or its start and its end. */
final class LogColumns {
  private static final List<LogRole> ARRIVALS = List.of(ARRIVAL, TIME, START, GAP, OTHER);

  /** Numbers under such a word count or name something. */
  private static final String NO_TIME =
      "id|no|nr|number|code|type|count|index|n?cpus?|priority|agent";

  private static final String LIKE_A_CLOCK = "\\d{1,6}|\\d{1,4}([.,]\\d+){1,2}";

  /** The arrival, and then the start and the end of the service if the log has them. */
  final List<TimeColumn> moments = new ArrayList<>();

  /** The parts of the service. With a start and an end too, the two readings must agree. */
  final List<TimeColumn> durations = new ArrayList<>();

  private final TextTable table;
  private final Reading reading;
  private final List<TimeColumn> all = new ArrayList<>();

  /** The columns that are in no argument yet. */
  private final List<TimeColumn> left = new ArrayList<>();

  /** The columns with these headings or, if none is given, those that the file suggests. */
  LogColumns(TextTable table, List<String> headings, Reading reading) {
    this.table = table;
    this.reading = reading;
    List<List<TextColumn>> named = headings.stream().map(this::named).toList();
    table
        .columns(text -> !text.sample().isEmpty())
        .forEach(text -> all.add(new TimeColumn(List.of(text))));
    left.addAll(all);
    for (int i = 0; i < named.size(); i++) {
      List<TextColumn> parts = named.get(i);
      left.removeIf(column -> parts.contains(column.text));
      if (i == 1 && named.size() == 2) {
        parts.forEach(part -> durations.add(new TimeColumn(List.of(part))));
      } else {
        moments.add(new TimeColumn(parts));
      }
    }
    if (named.isEmpty()) {
      choose();
    } else if (durations.size() == 1 && isEnd(durations.get(0))) {
      reading.doubts.add(durations + " seems to hold the end of the service, and not its length");
      moments.addAll(List.of(moments.get(0), durations.remove(0)));
    }
    for (int i = 0; i < moments.size(); i++) {
      moments.set(i, completed(moments.get(i), i == 0, named.isEmpty()));
    }
    left.removeIf(column -> column.role == NONE || column.kind == DATE || isHarmless(column));
    if (named.isEmpty() && !left.isEmpty()) {
      reading.doubts.add(
          "the times under " + left + " may be the arrival or the service too, or a part of one");
    }
  }

  private static boolean isEnd(TimeColumn column) {
    return column.role == END && column.kind != NUMBER && column.text.format().isEmpty();
  }

  /** The columns of "Date + Time" or "elapsed (ms)". A heading may have a plus of its own. */
  private List<TextColumn> named(String argument) {
    for (int end = argument.length(); end > 0; end = argument.lastIndexOf('+', end - 1)) {
      Optional<TextColumn> found = table.find(argument.substring(0, end).strip());
      if (found.isPresent()) {
        List<TextColumn> others =
            end == argument.length() ? List.of() : named(argument.substring(end + 1));
        return Stream.concat(found.stream(), others.stream()).toList();
      }
    }
    throw table.lacks(quoted(argument.split("\\+", -1)[0].strip()));
  }

  private void choose() {
    // Two plain columns are read in order, unless a heading says otherwise.
    boolean inOrder = all.size() == 2 && all.get(0).role == NONE;
    TimeColumn arrival =
        left.stream()
            .filter(column -> ARRIVALS.contains(column.role) && !(inOrder && column.role == OTHER))
            .min(
                comparing((TimeColumn column) -> column.kind == DATE)
                    .thenComparing(column -> column.kind != DATE_AND_TIME)
                    .thenComparing(column -> ARRIVALS.indexOf(column.role))
                    .thenComparing(column -> hour(column) == 0))
            .orElseGet(() -> spare("arrivals"));
    use(arrival, moments);
    Optional<TimeColumn> end = moment(END);
    Optional<TimeColumn> start =
        moment(ANSWER)
            .or(() -> moment(START))
            .or(() -> Optional.of(arrival).filter(column -> column.role == START))
            .filter(
                column -> end.isPresent() && (column.kind == NUMBER) == (end.get().kind == NUMBER));
    start.ifPresent(column -> use(column, moments));
    start.flatMap(column -> end).ifPresent(column -> use(column, moments));
    Optional<TimeColumn> service =
        first(column -> column.role == SERVICE)
            .or(() -> first(column -> column.role == LogRole.DURATION));
    if (service.isPresent()) {
      use(service.get(), durations);
      // The call that a refusal offers adds the wrap-up, which a handle time has already.
      if (!service.get().text.has("handle|handling|service")) {
        left.stream().filter(column -> column.role == EXTRA_WORK).forEach(durations::add);
      }
    } else if (start.isEmpty()
        && end.isPresent()
        && first(column -> column.role == OTHER).isEmpty()) {
      throw new IllegalArgumentException(
          "the time from "
              + arrival
              + " to "
              + end.get()
              + " includes the wait; add a column of the service times, or of their start");
    } else if (start.isEmpty()) {
      guessService(arrival);
    }
  }

  /** A date alone is no start or end, unless the arrival is one too. */
  private Optional<TimeColumn> moment(LogRole role) {
    return first(
        column -> column.role == role && (column.kind != DATE || moments.get(0).kind == DATE));
  }

  /** No heading names the service. It is the only other time, or the second of two columns. */
  private void guessService(TimeColumn arrival) {
    List<TimeColumn> others = new ArrayList<>(left);
    others.removeIf(
        each -> each.kind == DATE || !List.of(OTHER, TIME, EXTRA_WORK).contains(each.role));
    List<TimeColumn> later = others.stream().filter(each -> isLater(each, arrival)).toList();
    if (!others.isEmpty() && later.equals(others)) {
      reading.doubts.add("the times under " + later + " may be when the service starts or ends");
      use(later.size() > 1 ? later.get(later.size() - 2) : arrival, moments);
      use(later.get(later.size() - 1), moments);
      return;
    }
    others.removeAll(later);
    TimeColumn service = others.isEmpty() ? spare("service times") : others.get(0);
    use(service, durations);
    // If no heading names the arrival either, the two must differ in kind or be all there is.
    boolean inOrder = place(arrival) < place(service) && hour(service) == 0;
    boolean evident =
        arrival.role != OTHER
            || arrival.kind.isDated()
            || (inOrder && (hour(arrival) > 0 || all.size() == 2));
    if (!evident || service.role == EXTRA_WORK) {
      reading.doubts.add("no heading shows that " + service + " holds the service times");
    }
  }

  private static boolean isLater(TimeColumn column, TimeColumn arrival) {
    return column.kind == DATE_AND_TIME || (hour(arrival) > 0 && hour(column) >= hour(arrival));
  }

  /** The hour of a column's first time of day, or 0. */
  private static int hour(TimeColumn column) {
    String cell = column.kind == CLOCK ? column.text.sample().get(0) : "";
    return cell.matches("\\d\\d?:.*") && column.hasTimesOfDay()
        ? Integer.parseInt(cell.split(":", -1)[0])
        : 0;
  }

  /** A column that is no candidate. That is doubt, unless the file has just two. */
  private TimeColumn spare(String what) {
    Optional<TimeColumn> spare =
        first(
            each ->
                each.role == NONE
                    && !each.text.has(NO_TIME)
                    && (each.kind == NUMBER || all.size() == 2));
    String hint = ", so name them as in requestLog(path, arrival, service)";
    TimeColumn found = spare.orElseThrow(() -> table.lacks("the " + what + hint));
    if (all.size() > 2) {
      reading.doubts.add("no heading shows that " + found + " holds the " + what);
    }
    return found;
  }

  /** A time of day with its date and its AM or PM. A call that drops them is in doubt. */
  private TimeColumn completed(TimeColumn time, boolean arrival, boolean chosen) {
    Optional<TimeColumn> date = dateOf(time, arrival, chosen);
    List<TextColumn> parts = new ArrayList<>();
    date.ifPresent(column -> parts.add(column.text));
    parts.addAll(time.parts);
    for (TimeColumn half : all) {
      boolean belongs =
          place(half) == place(time) + 1 || (moments.size() == 1 && left.contains(half));
      if (half.kind == AM_OR_PM
          && belongs
          && (time.hasTimesOfDay() || time.kind == DATE_AND_TIME)) {
        parts.add(half.text);
      }
    }
    if (parts.equals(time.parts)) {
      return time;
    } else if (!chosen || (date.isPresent() && !isDateByName(date.get(), time))) {
      reading.doubts.add(
          "the times under "
              + time
              + " may need all of "
              + parts
              + "; remove a column that does not belong to them");
    }
    date.ifPresent(left::remove);
    return new TimeColumn(parts);
  }

  /** The arrival takes any date. A start or an end takes one with its name, or just before it. */
  private Optional<TimeColumn> dateOf(TimeColumn time, boolean arrival, boolean chosen) {
    Optional<TimeColumn> date = first(column -> column.kind == DATE && column.role == time.role);
    date =
        date.or(
            () ->
                first(
                    column ->
                        column.kind == DATE && (arrival || place(column) == place(time) - 1)));
    // Beside a date, 0930 or 9.30 is a time of day too.
    boolean small =
        chosen && time.kind == NUMBER && time.text.sample().get(0).matches(LIKE_A_CLOCK);
    if (time.hasTimesOfDay() || (small && time.role == TIME && time.unit == 0)) {
      if (date.isEmpty()
          && arrival
          && first(day -> day.text.has("day|weekday|date") && varies(day)).isPresent()) {
        throw new IllegalArgumentException(
            time
                + " has times of day on several days; write the days as dates, such as 2024-03-15");
      }
      return date;
    } else if (small
        && arrival
        && time.role != GAP
        && date.filter(LogColumns::varies).isPresent()) {
      reading.doubts.add(
          "the log has several dates; if "
              + time
              + " starts again each day, write it as times of day");
    }
    return Optional.empty();
  }

  /** "Call date" is the date of the arrival, but "Birth date" may not be. */
  private static boolean isDateByName(TimeColumn date, TimeColumn time) {
    return (date.role == TIME || date.role == time.role) && date.text.hasOnly(KNOWN, Units.TIME);
  }

  private static boolean varies(TimeColumn day) {
    return day.kind != CLOCK && day.text.cells().distinct().limit(2).count() > 1;
  }

  private int place(TimeColumn column) {
    return table.columns.indexOf(column.parts.get(column.parts.size() - 1));
  }

  /** Whether a time that is left over cannot be a second reading of those that are used. */
  private boolean isHarmless(TimeColumn column) {
    boolean withoutWait = moments.size() == 3 || durations.get(0).role == SERVICE;
    return switch (column.role) {
      case WAIT -> withoutWait;
      case END, ANSWER -> withoutWait && moments.size() == 1;
      case GAP, START -> moments.get(0).role == ARRIVAL;
      // Spreadsheets have such columns to group by.
      default -> column.text.name.matches("(?i)day|hour") && moments.get(0).kind.isDated();
    };
  }

  private void use(TimeColumn column, List<TimeColumn> arguments) {
    left.remove(column);
    arguments.add(column);
  }

  private Optional<TimeColumn> first(Predicate<TimeColumn> test) {
    return left.stream().filter(test).findFirst();
  }
}
