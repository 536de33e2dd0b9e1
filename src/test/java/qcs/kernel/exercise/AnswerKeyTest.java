package qcs.kernel.exercise;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import qcs.work.Require;

/** The expected values are worked out on paper, or are those of any table of e, π and ln. */
class AnswerKeyTest {
  private static AnswerKey key(double expected, String unit) {
    return NumberKey.near(expected).in(unit == null ? "" : unit);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          1/3 | 0.33333333
          37.5% | 0.375
          37,5 per cent | 0.375
          0,663 | 0.663
          .5 | 0.5
          2^10 | 1024
          2**3**2 | 512
          -2^2 | -4
          10⁻³ | 0.001
          ½ | 0.5
          13⅓ | 13.333333
          -1 1/7 | -1.1428571
          2 × 1 1/2 | 3
          2e^-1 | 0.73575888
          10^-3*2 | 0.002
          log2 8 + log10(100) | 5
          3! - 50% | 5.5
          1.800,5 | 1800.5
          pow(0,5; 2) | 0.25
          exp(-0.71) | 0.49164420
          1 − e^(−0,71) | 0.50835580
          1 - Math.pow(0.99, 50) | 0.39499393
          pow(2,10) | 1024
          ln 100 / 10 | 0.46051702
          2(1 - 0.75) | 0.5
          2π | 6.2831853
          √2 | 1.4142136
          2^3/3! | 1.3333333
          28 * 1e-4 * 710 / 3 | 0.66266667
          1.8 x 10^6 | 1800000
          1,800,000 | 1800000
          1.800.000 | 1800000
          1 800 000 | 1800000
          50_000 | 50000
          1.8 million | 1800000
          ρ = 0.75. | 0.75
          about 12 stations | 12
          3/ms | 3
          """)
  void readsAsPeopleWrite(String typed, double value) {
    assertThat(WrittenNumber.readingsOf(typed).get(0).value())
        .isCloseTo(value, withinPercentage(1e-5));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          0.13534 |          | 0.14      | another digit
          0.13534 |          | 14%       | another digit
          0.13534 |          | 0.13      | Hint
          0.13534 |          | 0.139     | Hint
          0.13534 |          | 0.1       | another digit
          0.125   |          | 0.12      | another digit
          0.125   |          | 0.13      | another digit
          0.13534 |          | 0.135     | is right
          150     |          | 200       | Hint
          2132    |          | 2000      | another digit
          0       |          | 0         | is right
          6390    |          | 6390 µs   | number alone
          6390    |          | 6,390     | is right
          6.39    |          | 6,390     | is right
          6390    |          | 6.39      | off by a factor of 1000.
          2132    | µs       | 2.13 ms   | (read as 2130 µs) is right
          2132    | µs       | 2.1 ms    | another digit
          6390    | µs       | 6390us    | is right
          6390    | µs       | 6.39      | would be right in ms
          6390    | µs       | 6390 ms   | would be right in µs
          6390    | µs       | 6390 km   | asks for µs
          6390    | µs       | 6390 days | asks for µs
          6390    | µs       | 7100      | Hint
          0.0045  | per µs   | 4.5/ms    | is right
          0.0045  | per µs   | 4.5 requests per ms | is right
          3       | stations | 3 Stations | is right
          1       | stations | 1 station | is right
          3       | stations | 3 dozen   | asks for stations
          3       | stations | >= 3      | cannot be read
          3       | stations | x != 3    | cannot be read
          3       | stations | < 3       | cannot be read
          3       |          | 1 2       | cannot be read
          3       |          | 1 2 +     | cannot be read
          3       |          | 3 ± 1     | cannot be read
          2       | per s    | 2 km/s    | asks for per s
          3       | stations | 3 ms      | asks for stations
          0.375   |          | 37.5      | write 37.5% or 0.375
          0.375   |          | 0.375%    | without its % sign
          37.5    | %        | 37.5%     | is right
          37.5    | %        | 0.375     | asks for a percentage
          3       |          | 3 or 4    | cannot be read
          3       |          | (3        | cannot be read
          3       |          | 3 +       | cannot be read
          3       |          | 0/0       | cannot be read
          """)
  void marksAndNamesTheSlip(double expected, String unit, String typed, String reply) {
    Mark mark = key(expected, unit).mark(typed);
    assertThat(mark.remark() + (mark.needsHint() ? "Hint" : "")).contains(reply);
    assertThat(mark.right()).isEqualTo(reply.endsWith("is right"));
  }

  @Test
  void aTestSeesNoNoiseAndMayRefuseTheAnswer() {
    assertThat(NumberKey.passing(x -> x == 7).mark("0.07 * 100").right()).isTrue();
    assertThat(NumberKey.passing(x -> Require.probability("p", x) == 0.7).mark("70").remark())
        .contains("write 70% or 0.7");
  }

  @Test
  void aWordNeedsNoQuotesButMustBeTheWord() {
    AnswerKey key = new WordKey("same");
    for (String typed : new String[] {"same", "\"Same\"", "about the same.", "It's the same"}) {
      assertThat(key.mark(typed).right()).as(typed).isTrue();
    }
    assertThat(key.mark("not the same").right()).isFalse();
  }

  @Test
  void anyTextGetsAReply() {
    String[] parts = "1|0|,|.|e|(|)|^|-|%|!|/| |pow(|sqrt|ms|=|999|x|²".split("\\|");
    Random random = new Random(1);
    for (int trial = 0; trial < 2000; trial++) {
      StringBuilder typed = new StringBuilder();
      random.ints(1 + trial % 7, 0, parts.length).forEach(part -> typed.append(parts[part]));
      assertThat(key(123.4, "µs").mark(typed.toString()).remark()).contains(typed);
    }
    assertThat(key(1, null).mark("(".repeat(100_000)).right()).isFalse();
  }
}
