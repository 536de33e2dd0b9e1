package qcs.chart.drawing;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import qcs.simulation.Trace.Stay;
import qcs.simulation.Trace.Stretch;
import qcs.system.Fate;

/** Where each request of a trace is after each event. */
final class Occupants {
  enum State {
    TO_COME,
    WAITING,
    IN_SERVICE,
    SERVED,
    GAVE_UP,
    TURNED_AWAY
  }

  /**
   * A request's state, and its place among those in that state.
   *
   * @param server from 1 if it was dispatched to a server's own queue, and otherwise 0
   * @param index from 0: its place in the line, by order of arrival, or its seat in service
   */
  record Location(State state, int server, int index) {
    boolean isPresent() {
      return state == State.WAITING || state == State.IN_SERVICE;
    }
  }

  /** The places of all requests, from each time until the next. */
  final NavigableMap<Double, List<Location>> byTime = new TreeMap<>();

  private final List<Stay> stays;
  private final boolean seatsAreServers;

  /**
   * Seats are the trace's servers or else, where it has no one number, the lowest that are free.
   */
  Occupants(List<Stay> stays, boolean seatsAreServers) {
    this.stays = stays;
    this.seatsAreServers = seatsAreServers;
    List<Location> places = stays.stream().map(stay -> new Location(State.TO_COME, 0, 0)).toList();
    byTime.put(0.0, places);
    for (double time : stays.stream().flatMapToDouble(Occupants::events).sorted().toArray()) {
      places = after(time, places);
      byTime.put(time, places);
    }
  }

  /** Returns how many places were ever needed in this state, at one server. */
  int most(State state) {
    return byTime.values().stream()
        .flatMap(List::stream)
        .mapToInt(place -> place.state == state ? place.index + 1 : 0)
        .max()
        .orElse(0);
  }

  /** Returns a time at which many are present, and the last event is long past. */
  double busyLull() {
    double lull = 0;
    double best = 0;
    for (var event : byTime.headMap(byTime.lastKey()).entrySet()) {
      double gap = byTime.higherKey(event.getKey()) - event.getKey();
      long present = event.getValue().stream().filter(Location::isPresent).count();
      if (gap * present * present > best) {
        best = gap * present * present;
        lull = event.getKey() + 0.9 * gap;
      }
    }
    return lull;
  }

  /** Returns the time at which it left, which is infinite if it never did. */
  static double departure(Stay stay) {
    return stay.fate() == Fate.UNFINISHED ? Double.POSITIVE_INFINITY : stay.end();
  }

  private static DoubleStream events(Stay stay) {
    return Stream.concat(
            Stream.of(new Stretch(stay.arrival(), departure(stay), 0)), services(stay).stream())
        .flatMapToDouble(period -> DoubleStream.of(period.start(), period.end()))
        .filter(Double::isFinite)
        .distinct();
  }

  private static List<Stretch> services(Stay stay) {
    int server = stay.held().length == 0 ? 0 : stay.held()[0];
    return stay.stretches().isEmpty()
        ? List.of(new Stretch(stay.start(), departure(stay), server))
        : stay.stretches();
  }

  private List<Location> after(double time, List<Location> before) {
    List<Location> places = new ArrayList<>();
    Set<Location> taken = new HashSet<>();
    for (int i = 0; i < stays.size(); i++) {
      Location place = firstChoice(stays.get(i), time);
      boolean seated = place.state == State.IN_SERVICE && before.get(i).state == place.state;
      places.add(seated && !seatsAreServers ? before.get(i) : place);
      if (seated) {
        taken.add(places.get(i));
      }
    }
    for (int i = 0; i < stays.size(); i++) {
      Location place = places.get(i);
      boolean starts = place.state == State.IN_SERVICE && before.get(i).state != place.state;
      while ((starts || place.state == State.WAITING) && !taken.add(place)) {
        place = new Location(place.state, place.server, place.index + 1);
      }
      places.set(i, place);
    }
    return places;
  }

  private Location firstChoice(Stay stay, double time) {
    if (time < stay.arrival()) {
      return new Location(State.TO_COME, 0, 0);
    } else if (stay.fate() == Fate.BLOCKED) {
      return new Location(State.TURNED_AWAY, 0, 0);
    } else if (time >= departure(stay)) {
      return new Location(stay.fate() == Fate.SERVED ? State.SERVED : State.GAVE_UP, 0, 0);
    }
    for (Stretch period : services(stay)) {
      if (period.start() <= time && time < period.end()) {
        return new Location(
            State.IN_SERVICE, stay.dispatchedTo(), seatsAreServers ? period.server() - 1 : 0);
      }
    }
    return new Location(State.WAITING, stay.dispatchedTo(), 0);
  }
}
