package qcs.kernel.eval;

import java.util.concurrent.Executor;
import java.util.concurrent.LinkedBlockingQueue;

/** The thread that runs cells, until one of them is interrupted. */
final class CellThread extends Thread implements Executor {
  private final LinkedBlockingQueue<Runnable> tasks = new LinkedBlockingQueue<>();

  /** Unlike the thread's own flag, no code of the user's can clear it. */
  private volatile boolean stopped;

  private volatile boolean abandoned;

  CellThread(ClassLoader cells) {
    super("cell");
    setDaemon(true);
    setContextClassLoader(cells);
  }

  @Override
  public void execute(Runnable task) {
    tasks.add(task);
  }

  @Override
  public void run() {
    while (!stopped) {
      try {
        tasks.take().run();
      } catch (InterruptedException leftByACell) {
        // Catching it clears the flag, which must not reach the next cell.
      }
    }
  }

  void requestStop() {
    stopped = true;
    interrupt();
  }

  /** The kernel goes on without this thread, which must then change no variable. */
  void abandon() {
    abandoned = true;
  }

  boolean isStopped() {
    return stopped;
  }

  boolean isAbandoned() {
    return abandoned;
  }
}
