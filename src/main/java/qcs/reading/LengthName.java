package qcs.reading;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The ways in which people name a link's length and its unit. */
final class LengthName {
  private static final double KILOMETRES_IN_A_MILE = 1.609344;
  private static final String KILOMETRES = "kms?|kilomet(?:er|re)s?";
  private static final String METRES = "m|met(?:er|re)s?";
  private static final String MILES = "mi|miles?";
  private static final String UNIT = "(" + String.join("|", KILOMETRES, METRES, MILES) + ")";
  private static final Pattern NAME =
      Pattern.compile(
          "(?:link|edge|fib(?:er|re)|cable|route|span)?"
              + "(?:length|len|distance|dist|l(?=k)|d(?=k)|(?=kilo|km|met|mile))(?:in)?"
              + UNIT
              + "?");
  private static final Pattern LAST_WORD = Pattern.compile("(?i).*[\\W_]" + UNIT + "\\W*");

  private LengthName() {}

  /** The km in one unit of a column or a key, if it names a length. With no unit it is in km. */
  static Optional<Double> kilometresPer(String name) {
    return unitOf(NAME.matcher(Quantity.letters(name)));
  }

  /** The km in the unit with which a name in any language ends, as "afstand (m)" does. */
  static Optional<Double> kilometresPerLastWord(String name) {
    return unitOf(LAST_WORD.matcher(name));
  }

  private static Optional<Double> unitOf(Matcher name) {
    if (!name.matches()) {
      return Optional.empty();
    }
    String unit = name.group(1) == null ? "km" : Quantity.letters(name.group(1));
    return Optional.of(
        unit.matches(METRES) ? 1e-3 : unit.matches(MILES) ? KILOMETRES_IN_A_MILE : 1);
  }
}
