package qcs.kernel.protocol;

import qcs.kernel.display.BackgroundTask;

/** Delivers an interrupt to the running cell or, between two cells, to the next that is queued. */
final class Interrupts {
  private final Interpreter interpreter;
  private int unfinished;
  private boolean running;
  private boolean undelivered;

  Interrupts(Interpreter interpreter) {
    this.interpreter = interpreter;
  }

  synchronized void interrupt() {
    undelivered = unfinished > 0;
    if (running) {
      interpreter.interrupt();
    }
    BackgroundTask.interruptAll();
  }

  synchronized void cellQueued() {
    unfinished++;
  }

  synchronized void cellStarts() {
    running = true;
    if (undelivered) {
      interpreter.interrupt();
    }
  }

  /** A cell that succeeded did not notice the interrupt, so that stays for the next. */
  synchronized void cellEnded(boolean succeeded) {
    if (running) {
      interpreter.clearInterrupt();
    }
    running = false;
    unfinished--;
    undelivered &= succeeded && unfinished > 0;
  }
}
