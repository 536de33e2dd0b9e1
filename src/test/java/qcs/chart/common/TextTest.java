package qcs.chart.common;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.StringLength;
import org.junit.jupiter.api.Test;
import qcs.chart.common.Glyphs.GlyphRun;

class TextTest {
  @Test
  void scriptsLeaveTheBaselineAndTheTextComesBackToIt() {
    assertThat(Glyphs.of(Markup.parse("x² = L_{crit} km^{−1}"), 100).runs())
        .extracting(GlyphRun::letters, run -> Math.signum(run.y()))
        .containsExactly(
            tuple("x", 0.0),
            tuple("2", -1.0),
            tuple(" = L", 0.0),
            tuple("crit", 1.0),
            tuple(" km", 0.0),
            tuple("−1", -1.0));
  }

  @Test
  void aSubscriptAndASuperscriptShareTheirPlace() {
    var runs = Glyphs.of(Markup.parse("C^{2}_{B}"), 100).runs();
    assertThat(runs.get(1).x()).isEqualTo(runs.get(2).x()).isPositive();
  }

  @Test
  void onlyBracesMakeAScriptAndABackslashUndoesIt() {
    assertThat(Markup.parse("wait_us^2 {x} _{}")).isEqualTo("wait_us^2 {x} _{}");
    assertThat(Markup.parse("a\\_{b}")).isEqualTo("a_{b}");
    assertThat(Markup.typed(Markup.parse("a_{$1 \\}^{2}"))).isEqualTo("a_{$1 \\}^{2}");
  }

  @Test
  void aTitleBreaksAtItsColonAndNeverInsideASetting() {
    Text title = Text.of("Large budget: L = 7.5 km, w = 8", 10);
    assertThat(title.within(100).lines()).containsExactly("Large budget:", "L = 7.5 km, w = 8");
    assertThat(title.within(65).lines()).containsExactly("Large budget:", "L = 7.5 km,", "w = 8");
    assertThatThrownBy(() -> title.within(20)).isInstanceOf(NoRoomException.class);
  }

  @Property(seed = "1", tries = 300)
  void wrappingLosesNoCharacter(
      @ForAll @Chars({'a', 'W', ' ', '=', ':', '7', '量'}) @StringLength(max = 90) String text,
      @ForAll @IntRange(min = 20, max = 300) int room) {
    assertThat(String.join("", Text.of(text, 10).wrapped(room).lines()).replace(" ", ""))
        .isEqualTo(text.replace(" ", ""));
  }
}
