package qcs.kernel.widget;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.util.Optional;

/** What the function of a panel prints. No cell is running then that could show it. */
final class CapturedOutput extends OutputStream {
  private static final int MOST_BYTES = 20_000;

  private final ByteArrayOutputStream kept = new ByteArrayOutputStream();
  private long dropped;

  /** From now on, what a drawing thread prints goes to its canvas. Other threads are unaffected. */
  static synchronized void intercept() {
    if (!(System.out instanceof RoutedStream)) {
      System.setOut(new RoutedStream(System.out));
    }
    if (!(System.err instanceof RoutedStream)) {
      System.setErr(new RoutedStream(System.err));
    }
  }

  /** Returns the text since the last call, if there is any. */
  synchronized Optional<String> take() {
    String text = kept.toString(UTF_8).stripTrailing();
    String end = dropped == 0 ? "" : "\n… and " + dropped + " more bytes were printed.";
    kept.reset();
    dropped = 0;
    return text.isEmpty() ? Optional.empty() : Optional.of(text + end);
  }

  @Override
  public void write(int oneByte) {
    write(new byte[] {(byte) oneByte}, 0, 1);
  }

  @Override
  public synchronized void write(byte[] bytes, int start, int length) {
    int fitting = Math.min(length, MOST_BYTES - kept.size());
    kept.write(bytes, start, fitting);
    dropped += length - fitting;
  }

  private static final class RoutedStream extends PrintStream {
    RoutedStream(PrintStream usual) {
      super(
          new OutputStream() {
            @Override
            public void write(int oneByte) throws IOException {
              target().write(oneByte);
            }

            @Override
            public void write(byte[] bytes, int start, int length) throws IOException {
              target().write(bytes, start, length);
            }

            @Override
            public void flush() throws IOException {
              target().flush();
            }

            private OutputStream target() {
              return Canvas.current().<OutputStream>map(Canvas::captured).orElse(usual);
            }
          },
          false,
          UTF_8);
    }
  }
}
