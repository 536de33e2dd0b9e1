package qcs;

import org.jspecify.annotations.Nullable;
import qcs.code.Encoding;
import qcs.network.CodedLoss;
import qcs.network.LossModel;
import qcs.simulation.statistics.Interval;
import qcs.table.Heading;
import qcs.table.LossTables;
import qcs.table.Row;
import qcs.work.Limit;
import qcs.work.Notes;
import qcs.work.Numbers;
import qcs.work.Require;
import tech.tablesaw.api.Table;

/**
 * A quantum code as a loss model. A tree's curve is exact. A CSS code's is sampled when it is first
 * needed, and is extrapolated, as approximate, where loss or survival is too rare to sample. Its
 * {@code metrics()} are at a spacing of 5 km, unless {@code SPACING} is varied.
 */
public final class Code extends Model<Code> implements LossModel {
  private static final double SHOWN_KM = 5;

  private final CodedLoss loss;
  private final double shownSpacing;

  Code(Encoding code) {
    this(new CodedLoss(code), SHOWN_KM);
  }

  private Code(CodedLoss loss, double shownSpacing) {
    this.loss = loss;
    this.shownSpacing = shownSpacing;
  }

  /**
   * With this chance that a photon is made, coupled and detected; 0.9 by default.
   *
   * <pre>{@code
   * bicycleCode().efficiency(0.95)
   * }</pre>
   *
   * @param efficiency η, from 0 to 1
   * @throws IllegalArgumentException for a value outside that range
   */
  public Code efficiency(double efficiency) {
    return new Code(loss.withEfficiency(efficiency), shownSpacing);
  }

  /**
   * The efficiency η.
   *
   * <pre>{@code
   * treeCode(4, 14, 4).efficiency()
   * }</pre>
   */
  public double efficiency() {
    return loss.efficiency();
  }

  /**
   * With this fibre for its photons to cross; 0.2 dB/km by default.
   *
   * <pre>{@code
   * treeCode(4, 14, 4).efficiency(0.95).fiber(0.16)
   * }</pre>
   *
   * @param dbPerKm its attenuation in dB/km, 0 or more
   * @throws IllegalArgumentException for a value outside that range
   */
  public Code fiber(double dbPerKm) {
    return new Code(new CodedLoss(loss.code(), loss.efficiency(), dbPerKm), shownSpacing);
  }

  /**
   * The attenuation of its fibre, in dB/km.
   *
   * <pre>{@code
   * treeCode(4, 14, 4).fiber()
   * }</pre>
   */
  public double fiber() {
    return loss.fiber();
  }

  /**
   * The photons that cross the fibre for each packet.
   *
   * <pre>{@code
   * treeCode(4, 14, 4).photons()
   * }</pre>
   */
  public int photons() {
    return loss.code().photons();
  }

  /**
   * Its attenuation from 0.5 to 10 km, in the columns of {@code measurements}, with a 95% interval
   * and the method.
   *
   * <pre>{@code
   * treeCode(4, 14, 4).table()
   * }</pre>
   */
  public Table table() {
    return table(Qcs.range(0.5, 10, 0.5));
  }

  /**
   * Its attenuation at these spacings, with a 95% interval and the method.
   *
   * <pre>{@code
   * treeCode(4, 14, 4).table(1, 2.6)
   * }</pre>
   *
   * @param spacings L₀ in km, each 0 or more
   * @throws IllegalArgumentException for a value outside that range
   */
  public Table table(double... spacings) {
    Require.count(
        "the number of spacings",
        Require.present("spacings", spacings).length,
        1,
        Limit.SWEEP_ROWS);
    return LossTables.table(caption(), loss, spacings);
  }

  @Override
  public double attenuation(double spacing) {
    return noted(
        loss,
        "attenuation in dB/km at " + Numbers.exact(spacing) + " km",
        loss.attenuationInterval(spacing));
  }

  @Override
  public double success(double distance, int repeaters) {
    // No note: a search asks a user's own loss model, which may call this, very often.
    return loss.success(distance, repeaters);
  }

  /** The value, with a note of its error if the curve is sampled. */
  static double noted(CodedLoss loss, String name, Interval value) {
    if (Double.isNaN(value.standardError())) {
      Notes.say(
          "The " + name + " is approximate: the code's sampled curve is extrapolated to here.");
    } else if (loss.code().isSampled()) {
      Notes.say("The " + name + " is " + value + ".");
    }
    return value.value();
  }

  /** A loss model as a star or a network keeps it. */
  static LossModel inner(LossModel model) {
    return model instanceof Code code ? code.loss : model;
  }

  /** A loss model as the user gave it. */
  static LossModel outer(LossModel model) {
    return model instanceof CodedLoss loss ? new Code(loss, SHOWN_KM) : model;
  }

  /** A star's or a network's loss at another efficiency, for a sweep. */
  static LossModel withEfficiency(LossModel model, double efficiency) {
    if (model instanceof CodedLoss loss) {
      return loss.withEfficiency(efficiency);
    }
    throw new IllegalArgumentException(
        "EFFICIENCY needs a loss that comes from a code, such as loss(bicycleCode()); the paper's polynomial is fixed at 0.9");
  }

  @Override
  Code self() {
    return this;
  }

  @Override
  Code with(Parameter parameter, double value) {
    return switch (parameter) {
      case EFFICIENCY -> efficiency(value);
      case SPACING -> new Code(loss, Require.nonNegative("spacing L0", value));
      default -> throw Require.refusal("a code's parameter", "EFFICIENCY or SPACING", parameter);
    };
  }

  @Override
  Row inputs() {
    return LossTables.inputs(loss);
  }

  @Override
  Row rareInputs() {
    return new Row().put(Heading.FIBER_DB_KM, loss.fiber());
  }

  @Override
  Row results() {
    return LossTables.at(loss, shownSpacing);
  }

  @Override
  String caption() {
    return this + (loss.code().isSampled() ? ": a sampled curve" : ": an exact curve");
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Code code
        && loss.equals(code.loss)
        && shownSpacing == code.shownSpacing;
  }

  @Override
  public int hashCode() {
    return loss.hashCode();
  }

  @Override
  public String toString() {
    return loss.toString();
  }
}
