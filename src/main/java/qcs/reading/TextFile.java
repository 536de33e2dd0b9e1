package qcs.reading;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import com.google.common.base.CharMatcher;
import com.google.common.base.Utf8;
import com.ibm.icu.text.CharsetDetector;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import qcs.work.Limit;
import qcs.work.Require;

/** The content of a file that should hold text. */
final class TextFile {
  /** How gzip, zip, bzip2, xz and Zstandard begin. */
  private static final String COMPRESSED = "(?s)(\\x1F\\x8B|PK\\x03|BZh\\d|\\xFD7zXZ|\\(\\xB5/).*";

  private TextFile() {}

  static byte[] bytes(Path path) {
    if (!Files.isRegularFile(path)) {
      throw new IllegalArgumentException(
          path.toAbsolutePath() + (Files.exists(path) ? " is not a file" : " does not exist"));
    }
    try {
      Require.count("the size in bytes", Files.size(path), 0, Limit.FILE_BYTES);
      return Files.readAllBytes(path);
    } catch (IOException failure) {
      throw new IllegalArgumentException("the file cannot be read: " + failure, failure);
    }
  }

  @SuppressWarnings("deprecation") // ICU marks its one way to choose encodings as internal.
  static String text(byte[] bytes) {
    if (bytes.length == 0) {
      throw new IllegalArgumentException("the file is empty");
    } else if (new String(bytes, 0, Math.min(bytes.length, 8), ISO_8859_1).matches(COMPRESSED)) {
      throw new IllegalArgumentException(
          "the file is compressed; unpack it, or save a spreadsheet as CSV");
    }
    // Left to try every encoding, ICU is ten times slower, and takes a short file in UTF-8 with a
    // name such as Zürich for Latin-1, which can split one node into two.
    String allowed = Utf8.isWellFormed(bytes) ? "UTF-.*" : "UTF-.*|ISO-8859-1";
    CharsetDetector detector = new CharsetDetector();
    for (String name : CharsetDetector.getAllDetectableCharsets()) {
      detector.setDetectableCharset(name, name.matches(allowed));
    }
    String text = detector.getString(bytes, null);
    // Every file of ours has ASCII. ICU leaves none where it takes Windows-1252 for UTF-16.
    if (text == null || text.indexOf('\0') >= 0 || CharMatcher.ascii().matchesNoneOf(text)) {
      throw new IllegalArgumentException(
          "the file is binary or in an unknown encoding; save it as CSV in UTF-8");
    }
    // These are blanks too, and a cell is stripped of them.
    for (char blank : "\u00A0\u202F\u001A".toCharArray()) {
      text = text.replace(blank, ' ');
    }
    return text.replace("\uFEFF", "").replace("\u200B", "");
  }
}
