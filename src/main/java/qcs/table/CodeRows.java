package qcs.table;

import java.util.Arrays;
import qcs.code.Encoding;
import qcs.network.CodedLoss;
import qcs.simulation.statistics.Interval;
import tech.tablesaw.api.Table;

/** A code's loss as rows. */
public final class CodeRows {
  private CodeRows() {}

  /** Its [[n, k]], photons and efficiency. */
  public static Row inputs(CodedLoss loss) {
    Encoding code = loss.code();
    return new Row()
        .put(Heading.CODE, "[[" + code.photons() + ", " + code.logicalQubits() + "]]")
        .put(Heading.PHOTONS, code.photons())
        .put(Heading.EFFICIENCY, loss.efficiency());
  }

  /** Its attenuation at a spacing, with the interval and the method. */
  public static Row at(CodedLoss loss, double spacing) {
    Interval attenuation = loss.attenuationInterval(spacing);
    return new Row()
        .put(Heading.SPACING_KM, spacing)
        .put(Heading.ATTENUATION_DB_KM, attenuation.value())
        .put(Heading.ATTENUATION_LOW_DB_KM, attenuation.low())
        .put(Heading.ATTENUATION_HIGH_DB_KM, attenuation.high())
        .put(Heading.METHOD, loss.method(spacing));
  }

  /** A row for each spacing. */
  public static Table table(String caption, CodedLoss loss, double[] spacings) {
    return Tables.of(caption, Arrays.stream(spacings).mapToObj(km -> at(loss, km)).toList());
  }
}
