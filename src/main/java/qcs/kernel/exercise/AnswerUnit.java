package qcs.kernel.exercise;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * A unit that an answer can be converted from.
 *
 * @param size in seconds, in metres, or per second
 * @param spellings a pattern for the ways to write it
 */
record AnswerUnit(String symbol, Measure measure, double size, String spellings) {
  enum Measure {
    TIME,
    LENGTH,
    RATE
  }

  private static final List<AnswerUnit> TIMES =
      List.of(
          new AnswerUnit("ms", Measure.TIME, 1e-3, "ms|msecs?|millisec(ond)?s?"),
          new AnswerUnit("µs", Measure.TIME, 1e-6, "[μu]s|[μu]secs?|microsec(ond)?s?"),
          new AnswerUnit("s", Measure.TIME, 1, "s|sec(ond)?s?"),
          new AnswerUnit("ns", Measure.TIME, 1e-9, "ns|nanosec(ond)?s?"),
          new AnswerUnit("min", Measure.TIME, 60, "min(ute)?s?"),
          new AnswerUnit("h", Measure.TIME, 3600, "h|hrs?|hours?"));
  private static final List<AnswerUnit> OTHERS =
      List.of(
          new AnswerUnit("km", Measure.LENGTH, 1e3, "km|kilomet(re|er)s?"),
          new AnswerUnit("m", Measure.LENGTH, 1, "m|met(re|er)s?"),
          new AnswerUnit("Hz", Measure.RATE, 1, "hz"),
          new AnswerUnit("kHz", Measure.RATE, 1e3, "khz"));
  private static final List<AnswerUnit> ALL =
      Stream.of(TIMES.stream(), TIMES.stream().map(AnswerUnit::inverse), OTHERS.stream())
          .flatMap(units -> units)
          .toList();

  /** Empty for a word that only says what is counted, such as "stations". */
  static Optional<AnswerUnit> named(String words) {
    // This also makes the micro sign a Greek mu.
    String plain = Normalizer.normalize(words, Normalizer.Form.NFKC).toLowerCase(Locale.ROOT);
    return ALL.stream().filter(unit -> plain.strip().matches(unit.spellings)).findFirst();
  }

  /** The units that measure the same thing. */
  Stream<AnswerUnit> kin() {
    return ALL.stream().filter(unit -> unit.measure == measure);
  }

  double convert(double value, AnswerUnit from) {
    return value * (from.size / size);
  }

  private AnswerUnit inverse() {
    return new AnswerUnit(
        "per " + symbol, Measure.RATE, 1 / size, "(\\p{L}{3,}s ?)?(per |/ ?)(" + spellings + ")");
  }
}
