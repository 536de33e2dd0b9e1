package qcs.kernel.protocol;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.io.PrintStream;
import org.jspecify.annotations.Nullable;

/** The standard streams. They belong to the latest cell, even after it ends, as in ipykernel. */
public final class CellStreams {
  private static final PrintStream TERMINAL = System.err;
  private static volatile @Nullable CellChannel cell;
  private static volatile ByteArrayInputStream typed = new ByteArrayInputStream(new byte[0]);

  private CellStreams() {}

  /** Replaces the process's streams, for good. */
  public static void install() {
    System.setOut(printer("stdout"));
    System.setErr(printer("stderr"));
    System.setIn(new Keyboard());
  }

  static void giveTo(CellChannel latest) {
    cell = latest;
    typed = new ByteArrayInputStream(new byte[0]);
  }

  /** Writes to Jupyter's log, and to no notebook. */
  static void log(String line) {
    TERMINAL.println(line);
  }

  private static PrintStream printer(String stream) {
    ByteArrayOutputStream buffer =
        new ByteArrayOutputStream() {
          @Override
          public synchronized void flush() {
            String text = toString(UTF_8);
            reset();
            CellChannel reader = cell;
            if (reader == null) {
              TERMINAL.print(text);
            } else if (!text.isEmpty()) {
              reader.print(stream, text);
            }
          }
        };
    return new PrintStream(buffer, true, UTF_8) {
      @Override
      public void close() {
        // Closing a writer around it must not silence every later cell.
        flush();
      }
    };
  }

  private static final class Keyboard extends InputStream {
    @Override
    public int read() {
      return line().read();
    }

    @Override
    public int read(byte[] into, int offset, int length) {
      return length == 0 ? 0 : line().read(into, offset, length);
    }

    @Override
    public int available() {
      return typed.available();
    }

    private static ByteArrayInputStream line() {
      CellChannel asker = cell;
      if (typed.available() == 0 && asker != null) {
        typed = new ByteArrayInputStream(asker.readFromStdIn().getBytes(UTF_8));
      }
      return typed;
    }
  }
}
