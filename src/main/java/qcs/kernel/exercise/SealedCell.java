package qcs.kernel.exercise;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Base64;
import java.util.zip.InflaterInputStream;

/**
 * The code of a handout's cell, in a form that cannot be read at a glance. It is no cipher: a
 * notebook that checks answers by itself must hold all that it takes to find them.
 *
 * <p>A seal is its version, a colon, and the rest. In version 1 that is the code in UTF-8, packed
 * by zlib, in Base64. Teachers keep their handouts, so every version must stay readable.
 */
public final class SealedCell {
  private static final String VERSION = "1:";

  private SealedCell() {}

  /**
   * The code that the seal holds.
   *
   * @throws IllegalArgumentException if the seal is damaged, or of a later version
   */
  public static String codeOf(String seal) {
    if (!seal.startsWith(VERSION)) {
      throw seal.matches("(?s)[1-9]\\d*:.*")
          ? new IllegalArgumentException(
              "this handout's seal has version %s, and this QCS reads version 1: update QCS"
                  .formatted(seal.substring(0, seal.indexOf(':'))))
          : damaged();
    }
    try (InputStream code =
        new InflaterInputStream(
            new ByteArrayInputStream(
                Base64.getDecoder().decode(seal.substring(VERSION.length()))))) {
      return new String(code.readAllBytes(), UTF_8);
    } catch (IOException | IllegalArgumentException unreadable) {
      throw damaged();
    }
  }

  private static IllegalArgumentException damaged() {
    return new IllegalArgumentException(
        "this cell's seal is damaged: undo your change, or take a fresh copy of the handout");
  }
}
