package qcs.cross;

import java.lang.management.ManagementFactory;
import java.time.Duration;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import qcs.work.Notes;

/** Puts the questions to one model, and keeps what was found. */
final class Examination {
  /**
   * The seconds of processor time after which a call is a finding; by default there is no limit.
   */
  private static final long SECONDS = Long.getLong("qcs.cross.seconds", 0);

  private static final ScheduledExecutorService WATCHDOG =
      Executors.newSingleThreadScheduledExecutor(
          task -> {
            Thread thread = new Thread(task);
            thread.setDaemon(true);
            return thread;
          });

  /** A refusal says what is needed, and shows nothing of the inside. */
  private static final Pattern REASON =
      Pattern.compile("(?!.*(NaN|null|@|Exception)).*(must|needs|cannot|can never|would|is not).*");

  final Recipe recipe;
  final List<String> findings = new ArrayList<>();

  /** How often each check was made sharply enough to fail. */
  final Map<Check, Integer> made = new EnumMap<>(Check.class);

  /** The notes of the last question. */
  final List<String> notes = new CopyOnWriteArrayList<>();

  /** The message with which the last question was refused, or null. */
  String refusal;

  Examination(Recipe recipe) {
    this.recipe = recipe;
  }

  /** The answer, unless it is refused or fails. */
  <T> Optional<T> ask(Object what, Supplier<T> question) {
    notes.clear();
    refusal = null;
    Future<?> watch = watch();
    try {
      return Optional.of(Notes.divert(notes::add, question));
    } catch (IllegalArgumentException refused) {
      refusal = String.valueOf(refused.getMessage());
      expect(Check.REFUSAL, REASON.matcher(refusal).matches(), what + ": " + refusal);
    } catch (CancellationException slow) {
      expect(Check.SPEED, false, what + " takes over " + SECONDS + " s");
      throw slow;
    } catch (RuntimeException fault) {
      expect(Check.REFUSAL, false, what + ": " + fault + " at " + fault.getStackTrace()[0]);
    } finally {
      watch.cancel(false);
      Thread.interrupted();
    }
    return Optional.empty();
  }

  /** The answer to a question that may not be refused. */
  <T> Optional<T> demand(Object what, Supplier<T> question) {
    Optional<T> answer = ask(what, question);
    expect(Check.OUTPUT, refusal == null, what + " is refused: " + refusal);
    return answer;
  }

  void expect(Check check, boolean holds, String otherwise) {
    made.merge(check, 1, Integer::sum);
    if (!holds) {
      findings.add(check + ": " + otherwise);
    }
  }

  void agree(Check check, String what, Bounds one, Bounds other) {
    if ((one.isSharp() && other.isSharp()) || !one.agreesWith(other)) {
      expect(check, one.agreesWith(other), what + ": " + one + " against " + other);
    }
  }

  private static Future<?> watch() {
    Thread asking = Thread.currentThread();
    Duration limit = processorTime().plusSeconds(SECONDS);
    return WATCHDOG.scheduleWithFixedDelay(
        () -> {
          if (SECONDS > 0 && processorTime().compareTo(limit) > 0) {
            asking.interrupt();
          }
        },
        1,
        1,
        TimeUnit.SECONDS);
  }

  private static Duration processorTime() {
    return Duration.ofNanos(
        ManagementFactory.getPlatformMXBean(com.sun.management.OperatingSystemMXBean.class)
            .getProcessCpuTime());
  }
}
