package qcs;

import java.nio.file.Path;
import java.util.Arrays;
import qcs.code.CssCodes;
import qcs.code.TreeCode;
import qcs.network.Attenuation;
import qcs.network.LossModel;
import qcs.reading.Measurements;
import qcs.table.LossTables;
import qcs.work.Require;
import tech.tablesaw.api.Table;

/** Loss, and measurements of it. */
public abstract sealed class LossWords extends NetworkWords permits QueueWords {
  LossWords() {}

  /**
   * The paper's [[48, 6, 8]] generalised bicycle code, as a loss model.
   *
   * <pre>{@code
   * star(10, 7.5, 0).stations(12).loss(bicycleCode())
   * }</pre>
   */
  public static Code bicycleCode() {
    return new Code(CssCodes.PAPER);
  }

  /**
   * A generalised bicycle code, H_X = [A | B] and H_Z = [Bᵀ | Aᵀ], as a loss model.
   *
   * <pre>{@code
   * bicycleCode(5, new int[] {0, 1}, new int[] {0, 2})
   * }</pre>
   *
   * @param size of the circulants A and B, from 1 to 500; the code has twice as many qubits
   * @param a the shifts at which A has ones, each from 0 to size − 1
   * @param b the same for B
   * @throws IllegalArgumentException for a value outside that range, or if no logical qubit is left
   */
  public static Code bicycleCode(int size, int[] a, int[] b) {
    return new Code(CssCodes.bicycle(size, a, b));
  }

  /**
   * Steane's [[7, 1, 3]] code, as a loss model.
   *
   * <pre>{@code
   * steaneCode().attenuation(3)
   * }</pre>
   */
  public static Code steaneCode() {
    return new Code(CssCodes.STEANE);
  }

  /**
   * The CSS code with these checks, as a loss model. Its loss is that of its worse half.
   *
   * <pre>{@code
   * cssCode(new int[][] {{1, 1, 1, 1}}, new int[][] {{1, 1, 1, 1}})
   * }</pre>
   *
   * @param hx a row of 0 and 1 for each X check, with a column for each of at most 1,000 qubits
   * @param hz the same for the Z checks
   * @throws IllegalArgumentException naming the rows that clash, or if no logical qubit is left
   */
  public static Code cssCode(int[][] hx, int[][] hz) {
    return new Code(CssCodes.of(hx, hz));
  }

  /**
   * A tree code that is encoded anew at each repeater, as a loss model.
   *
   * <pre>{@code
   * treeCode(4, 14, 4).efficiency(0.95)
   * }</pre>
   *
   * @param branching the children of each photon, level by level from the root; each 1 or more
   * @throws IllegalArgumentException for no level or over 20, or over 10⁹ photons
   */
  public static Code treeCode(int... branching) {
    return new Code(
        new TreeCode(Arrays.stream(Require.present("branching", branching)).boxed().toList()));
  }

  /**
   * The paper's all-photonic repeaters: α = 277·10⁻⁶ L₀² + 29·10⁻⁶ L₀⁴ dB/km, L₀ = L/(N + 1).
   *
   * <pre>{@code
   * allPhotonic().success(7.5, 0)
   * }</pre>
   */
  public static LossModel allPhotonic() {
    return Attenuation.ALL_PHOTONIC;
  }

  /**
   * Repeaters with α = a2·L₀² + a4·L₀⁴ dB/km, so that p = 10^(−α·2L/10).
   *
   * <pre>{@code
   * star(10, 7.5, 0).loss(allPhotonic(277e-6, 29e-6))
   * }</pre>
   *
   * @param a2 in dB/km³, 0 or more
   * @param a4 in dB/km⁵, 0 or more
   * @throws IllegalArgumentException for a value outside that range
   */
  public static LossModel allPhotonic(double a2, double a4) {
    return Attenuation.allPhotonic(a2, a4);
  }

  /**
   * Bare fibre: p = 10^(−α·2L/10), whatever the repeaters.
   *
   * <pre>{@code
   * star(10, 7.5, 0).loss(fiber(0.2))
   * }</pre>
   *
   * @param dbPerKm α in dB/km, 0 or more; typically 0.2
   * @throws IllegalArgumentException for a value outside that range
   */
  public static LossModel fiber(double dbPerKm) {
    return Attenuation.fiber(dbPerKm);
  }

  /**
   * Reads {@code spacing_km} and {@code attenuation_db_km} from a CSV file.
   *
   * <pre>{@code
   * measurements(Files.writeString(Files.createTempFile("loss", ".csv"), "L0,alpha\n4,0.012\n8,0.14\n"))
   * }</pre>
   *
   * @param path the file, with spacings in km or m and attenuations in dB/km or dB/m
   * @throws IllegalArgumentException if the file cannot be read, with the line and the cause
   */
  public static Table measurements(Path path) {
    return Measurements.read(path);
  }

  /**
   * Reads {@code spacing_km} and {@code attenuation_db_km} from the CSV file of this name.
   *
   * <pre>{@code
   * measurements(Files.writeString(Files.createTempFile("loss", ".csv"), "L0,alpha\n4,0.012\n8,0.14\n").toString())
   * }</pre>
   *
   * @param path the file's name, from the notebook's folder
   * @throws IllegalArgumentException if the file cannot be read, with the line and the cause
   */
  public static Table measurements(String path) {
    return measurements(Require.path(path));
  }

  /**
   * The least-squares fit of α = a2·L₀² + a4·L₀⁴ to measurements, with a2, a4 ≥ 0.
   *
   * <pre>{@code
   * fitAllPhotonic(tabulate("spacing_km", range(2, 9), "attenuation_db_km", km -> 3e-4 * km * km))
   * }</pre>
   *
   * @param measurements a table with {@code spacing_km} and {@code attenuation_db_km}
   * @throws IllegalArgumentException if a column is missing, or the points are too few to fit
   */
  public static LossModel fitAllPhotonic(Table measurements) {
    return LossTables.fit(measurements);
  }
}
