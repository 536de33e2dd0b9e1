package qcs.reading;

import java.text.Normalizer;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import qcs.table.Heading;

/** The measured quantities, with the ways in which people name them and their units. */
enum Quantity {
  SPACING(
      Heading.SPACING_KM,
      "(?:repeater|interrepeater|internode)?(?:spacing(?:l0)?|l0)|inter(?:node|repeater)distance",
      Map.of("", 0, "km", 0, "m", -3),
      "km or m"),
  ATTENUATION(
      Heading.ATTENUATION_DB_KM,
      "(?:effective)?(?:attenuation(?:coefficient)?(?:(?:alpha|α)(?:eff)?)?|(?:alpha|α)(?:eff)?)",
      Map.of("", 0, "dbkm", 0, "dbperkm", 0, "dbkm1", 0, "dbm", 3, "dbperm", 3),
      "dB/km or dB/m"),
  ARRIVAL(Heading.ARRIVAL, "arrival", Map.of("", 0), "a unit of time"),
  SERVICE(Heading.SERVICE, "service", Map.of("", 0), "a unit of time"),
  LENGTH(Heading.KM, "length", Map.of("", 0, "km", 0, "m", -3), "km or m");

  private static final Pattern PUNCTUATION = Pattern.compile("[^\\p{L}\\p{N}]");

  final Heading heading;
  final String units;
  private final Pattern header;

  @SuppressWarnings("ImmutableEnumChecker") // Map.of is immutable.
  private final Map<String, Integer> powers;

  Quantity(Heading heading, String names, Map<String, Integer> powers, String units) {
    this.heading = heading;
    this.header = Pattern.compile("(?:" + names + ")(?:in)?(.*)");
    this.powers = powers;
    this.units = units;
  }

  /** What follows this quantity's name in a header cell, if the cell starts with that name. */
  Optional<String> unitIn(String cell) {
    Matcher matcher = header.matcher(letters(cell));
    return matcher.matches() ? Optional.of(matcher.group(1)) : Optional.empty();
  }

  /** Whether a cell of the line starts with this quantity's name. */
  boolean isNamedIn(CsvLines.CsvLine line) {
    return line.cells().stream().anyMatch(cell -> unitIn(cell).isPresent());
  }

  /** The power of ten that turns a number in this unit into ours, if we know the unit. */
  Optional<Integer> powerOf(String unit) {
    return Optional.ofNullable(powers.get(letters(unit)));
  }

  /** The letters and digits of a name, in lower case. */
  static String letters(String text) {
    String plain = Normalizer.normalize(text, Normalizer.Form.NFKC).toLowerCase(Locale.ROOT);
    return PUNCTUATION.matcher(plain).replaceAll("");
  }
}
