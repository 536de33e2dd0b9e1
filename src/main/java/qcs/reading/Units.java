package qcs.reading;

import java.util.HashMap;
import java.util.Map;
import java.util.stream.Stream;

/** The units of each quantity, with their sizes in seconds, km and dB/km. */
@SuppressWarnings("ImmutableEnumChecker") // The maps are filled once.
enum Units {
  TIME(
      "ns, µs, ms, s, min, h or days",
      Map.of(
          "ns nanos nanosecond nanoseconds", 1e-9,
          "µs us usec micros microsecond microseconds", 1e-6,
          "ms msec msecs millis millisecond milliseconds", 1e-3,
          "s sec secs second seconds sek sekunden", 1.0,
          "min m mins minute minutes minuten", 60.0,
          "h hr hrs hour hours", 3600.0,
          "days d day", 86_400.0)),
  LENGTH(
      "km, m or mi",
      Map.of(
          "km kms kilometer kilometers kilometre kilometres", 1.0,
          "m meter meters metre metres", 1e-3,
          "mi mile miles", 1.609344)),
  ATTENUATION("dB/km or dB/m", Map.of("dB/km dBperkm dBkm1", 1.0, "dB/m dBperm", 1e3));

  /** Such as dd/mm/yyyy, h:mm:ss or hhmm. */
  private static final String FORMAT =
      "(?i)(?=.*(dd|mm|yy|ss))[ymdhst]+([-/.: ]+[ymdhsfa]+)*( am/pm)?";

  final String listed;
  private final Map<String, Double> sizes = new HashMap<>();
  private final Map<Double, String> symbols = new HashMap<>();

  Units(String listed, Map<String, Double> spellings) {
    this.listed = listed;
    spellings.forEach(
        (names, size) -> {
          for (String name : names.split(" ", -1)) {
            sizes.put(TextColumn.letters(name), size);
            symbols.putIfAbsent(size, name);
          }
        });
  }

  /** The size of a unit, or 0 if it is none of these. */
  double size(String name) {
    Double size = sizes.get(name);
    return size != null ? size : sizes.getOrDefault(TextColumn.letters(name), 0.0);
  }

  String symbol(double size) {
    return symbols.getOrDefault(size, "");
  }

  static boolean isUnitOrFormat(String cell) {
    return Stream.of(values()).anyMatch(units -> units.size(cell) > 0)
        || cell.replaceAll("[()\\[\\]]", "").matches(FORMAT);
  }
}
