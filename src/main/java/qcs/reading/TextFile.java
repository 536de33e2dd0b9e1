package qcs.reading;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import qcs.work.Limit;

/** Reads a text file in whichever encoding and line ending it was saved with. */
final class TextFile {
  private static final Charset WINDOWS = Charset.forName("windows-1252");
  private static final int SNIFFED = 2000;

  private TextFile() {}

  /** Its lines, without a byte-order mark. */
  static List<String> lines(Path path) {
    if (!Files.isRegularFile(path)) {
      String problem = Files.exists(path) ? "is not a file" : "does not exist";
      throw new IllegalArgumentException(
          "path must name a file, but " + path.toAbsolutePath() + " " + problem);
    }
    int most = Limit.MEASUREMENT_BYTES.most();
    byte[] bytes;
    try (InputStream in = Files.newInputStream(path)) {
      bytes = in.readNBytes(most + 1);
    } catch (IOException failure) {
      throw new IllegalArgumentException(path + " cannot be read: " + failure, failure);
    }
    if (bytes.length > most) {
      throw new IllegalArgumentException(
          String.format(Locale.ROOT, "%s must be at most %,d bytes, but is larger", path, most));
    }
    String text = decode(bytes).replace("\uFEFF", "");
    if (text.indexOf('\0') >= 0) {
      throw new IllegalArgumentException(
          path + " must be text, but is binary; save a spreadsheet as CSV first");
    }
    // Old DOS programs end a file with Ctrl-Z.
    return text.replaceFirst("\u001A\\s*$", "").lines().toList();
  }

  private static String decode(byte[] bytes) {
    // In UTF-16, digits and separators have a zero byte, whose side gives the byte order.
    int[] zeros = new int[2];
    int sniffed = Math.min(bytes.length, SNIFFED);
    for (int i = 0; i < sniffed; i++) {
      zeros[i % 2] += bytes[i] == 0 ? 1 : 0;
    }
    if (Math.abs(zeros[0] - zeros[1]) > sniffed / 16) {
      return new String(bytes, zeros[0] > zeros[1] ? UTF_16BE : UTF_16LE);
    }
    try {
      return UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
    } catch (CharacterCodingException notUtf8) {
      return new String(bytes, WINDOWS);
    }
  }
}
