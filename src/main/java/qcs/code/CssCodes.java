package qcs.code;

import com.google.common.hash.Hashing;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import qcs.work.Limit;
import qcs.work.Require;

/** Makes CSS codes, and refuses what is none. */
public final class CssCodes {
  /** The [[48, 6, 8]] code of the paper (Panteleev and Kalachev 2021). */
  public static final CssCode PAPER =
      bicycle("bicycleCode()", 24, new int[] {0, 2, 8, 15}, new int[] {0, 2, 12, 17});

  /** The [[7, 1, 3]] code, both of whose matrices are Hamming's (Steane 1996). */
  public static final CssCode STEANE = steane();

  private static final int MOST_NAMED = 5;
  private static final int DIGEST_DIGITS = 12;

  private CssCodes() {}

  /**
   * The generalised bicycle code with H_X = [A | B] and H_Z = [Bᵀ | Aᵀ], for the circulants with
   * ones at these shifts.
   *
   * @throws IllegalArgumentException for a shift out of range or given twice, or no logical qubit
   */
  public static CssCode bicycle(int size, int[] a, int[] b) {
    Require.between("the size of a bicycle code", size, 1, Limit.CODE_QUBITS.most() / 2);
    return bicycle(
        "bicycleCode(" + size + ", " + shifts("a", a, size) + ", " + shifts("b", b, size) + ")",
        size,
        a,
        b);
  }

  /**
   * The code with these checks, each a row of 0 and 1.
   *
   * @throws IllegalArgumentException if the rows differ in length or clash, or leave no logical
   *     qubit
   */
  public static CssCode of(int[][] hx, int[][] hz) {
    int qubits =
        Stream.concat(
                Arrays.stream(Require.present("hx", hx)), Arrays.stream(Require.present("hz", hz)))
            .mapToInt(row -> Require.present("a row of checks", row).length)
            .findFirst()
            .orElse(0);
    Require.count("the qubits n of a code (the length of a row)", qubits, 1, Limit.CODE_QUBITS);
    List<BitSet> xs = rows("hx", hx, qubits);
    List<BitSet> zs = rows("hz", hz, qubits);
    List<String> clashes = new ArrayList<>();
    for (int x = 0; x < xs.size(); x++) {
      for (int z = 0; z < zs.size() && clashes.size() <= MOST_NAMED; z++) {
        if (CodeHalf.anticommute(xs.get(x), zs.get(z))) {
          clashes.add(clashes.size() < MOST_NAMED ? "hx[" + x + "] with hz[" + z + "]" : "…");
        }
      }
    }
    if (!clashes.isEmpty()) {
      throw new IllegalArgumentException(
          "in a CSS code each row of hx must share an even number of ones with each row of hz, but these rows clash: "
              + String.join(", ", clashes));
    }
    // The matrices are too long for a name, so a digest of them tells two codes apart.
    String digest =
        Hashing.sha256().hashUnencodedChars(List.of(qubits, xs, zs).toString()).toString();
    String name = "cssCode(" + qubits + " qubits, " + digest.substring(0, DIGEST_DIGITS) + ")";
    return new CssCode(name, qubits, xs, zs, xs.equals(zs));
  }

  private static CssCode bicycle(String name, int size, int[] a, int[] b) {
    List<BitSet> hx = new ArrayList<>();
    List<BitSet> hz = new ArrayList<>();
    for (int row = 0; row < size; row++) {
      BitSet x = new BitSet();
      BitSet z = new BitSet();
      for (int shift : a) {
        x.set((row + shift) % size);
        z.set(size + Math.floorMod(row - shift, size));
      }
      for (int shift : b) {
        x.set(size + (row + shift) % size);
        z.set(Math.floorMod(row - shift, size));
      }
      hx.add(x);
      hz.add(z);
    }
    return new CssCode(name, 2 * size, hx, hz, true);
  }

  private static CssCode steane() {
    List<BitSet> hamming =
        rows(
            "hx",
            new int[][] {{1, 0, 1, 0, 1, 0, 1}, {0, 1, 1, 0, 0, 1, 1}, {0, 0, 0, 1, 1, 1, 1}},
            7);
    return new CssCode("steaneCode()", 7, hamming, hamming, true);
  }

  private static String shifts(String name, int[] shifts, int size) {
    for (int shift : Require.present(name, shifts)) {
      Require.between("a shift in " + name, shift, 0, size - 1);
    }
    if (Arrays.stream(shifts).distinct().count() < shifts.length) {
      throw Require.refusal("the shifts " + name, "all different", Arrays.toString(shifts));
    }
    return Arrays.stream(shifts)
        .mapToObj(String::valueOf)
        .collect(Collectors.joining(", ", "new int[] {", "}"));
  }

  private static List<BitSet> rows(String name, int[][] matrix, int qubits) {
    Require.between("the rows of " + name, matrix.length, 0, 2L * Limit.CODE_QUBITS.most());
    List<BitSet> rows = new ArrayList<>();
    for (int[] entries : matrix) {
      String row = name + "[" + rows.size() + "]";
      if (Require.present(row, entries).length != qubits) {
        throw Require.refusal(
            "the length of " + row, qubits + ", as that of the first row", entries.length);
      }
      BitSet bits = new BitSet();
      for (int qubit = 0; qubit < qubits; qubit++) {
        if (entries[qubit] != 0 && entries[qubit] != 1) {
          throw Require.refusal(row + "[" + qubit + "]", "0 or 1", entries[qubit]);
        }
        bits.set(qubit, entries[qubit] == 1);
      }
      rows.add(bits);
    }
    return rows;
  }
}
