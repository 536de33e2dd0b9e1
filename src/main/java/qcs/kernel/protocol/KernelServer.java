package qcs.kernel.protocol;

import com.google.common.base.Throwables;
import com.google.common.util.concurrent.Uninterruptibles;
import com.google.gson.JsonObject;
import io.github.spencerpark.jupyter.kernel.KernelConnectionProperties;
import java.io.IOException;
import java.security.GeneralSecurityException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.zeromq.SocketType;
import org.zeromq.ZMQ;
import qcs.kernel.display.BackgroundTask;
import qcs.kernel.display.Json;

/**
 * Answers Jupyter. Requests that need the compiler take turns. The rest are answered at once, so
 * that a page that is reloaded during a long cell finds its kernel and its sliders.
 */
public final class KernelServer {
  private static final String EXECUTE = "execute_request";
  private static final Set<String> IN_TURN =
      Set.of(
          EXECUTE, "complete_request", "inspect_request", "is_complete_request", "history_request");

  /** After a failure, how long to wait for more cells of a Run All that are still on their way. */
  private static final long STRAGGLER_MILLIS = 50;

  private static final Duration LAST_REPLY = Duration.ofMillis(100);

  private final Interpreter interpreter;
  private final Comms comms;
  private final RequestSocket shell;
  private final RequestSocket control;
  private final IopubPublisher publisher;
  private final Executions executions;
  private final CodeQuestions questions;
  private final Interrupts interrupts;
  private final CellHistory history = new CellHistory();
  private final BlockingQueue<Request> queue = new LinkedBlockingQueue<>();

  /** Binds the sockets at once, so that Jupyter connects while the interpreter starts. */
  public KernelServer(KernelConnectionProperties ports, Interpreter interpreter, Comms comms)
      throws GeneralSecurityException, IOException {
    this.interpreter = interpreter;
    this.comms = comms;
    Wire wire = new Wire(ports);
    publisher = new IopubPublisher(wire, ports.getIopubPort());
    shell = new RequestSocket(wire, ports.getShellPort());
    control = new RequestSocket(wire, ports.getControlPort());
    StdinSocket stdinSocket = new StdinSocket(wire, ports.getStdinPort());
    ZMQ.Socket heartbeat = wire.bind(SocketType.REP, ports.getHbPort());
    BackgroundTask.daemon("jupyter-heartbeat", () -> echo(heartbeat)).start();
    comms.connect(wire, publisher);
    executions = new Executions(interpreter, publisher, stdinSocket, comms, history);
    questions = new CodeQuestions(interpreter);
    interrupts = new Interrupts(interpreter);
  }

  /** Answers requests for as long as the process lives. */
  public void serve() throws InterruptedException {
    BackgroundTask.daemon("jupyter-parent", ParentWatch::run).start();
    BackgroundTask.daemon("jupyter-shell", () -> shell.serve(this::onShell)).start();
    BackgroundTask.daemon("jupyter-control", () -> control.serve(this::onControl)).start();
    while (true) {
      Request request = queue.take();
      if (request.type().equals(EXECUTE)) {
        execute(request);
      } else {
        answer(request, shell);
      }
    }
  }

  private void onShell(Request request) {
    if (request.type().equals(EXECUTE)) {
      interrupts.cellQueued();
    }
    if (IN_TURN.contains(request.type())) {
      queue.add(request);
    } else {
      answer(request, shell);
    }
  }

  private void onControl(Request request) {
    if (!IN_TURN.contains(request.type())) {
      answer(request, control);
    }
  }

  private void execute(Request request) throws InterruptedException {
    publisher.busy(request);
    JsonObject reply = Objects.requireNonNull(replyOrError(request));
    reply.addProperty("execution_count", executions.count());
    boolean succeeded = reply.get("status").getAsString().equals("ok");
    List<Request> behind = succeeded || !stopsOnError(request) ? List.of() : takeQueue();
    interrupts.cellEnded(succeeded);
    shell.reply(request, reply);
    publisher.idle(request);
    for (Request waiting : behind) {
      if (waiting.type().equals(EXECUTE)) {
        abort(waiting);
      } else {
        answer(waiting, shell);
      }
    }
  }

  private static boolean stopsOnError(Request request) {
    return request.flag("stop_on_error", true) && !request.flag("silent", false);
  }

  /** The requests that were sent before their client could know of the failure. */
  private List<Request> takeQueue() throws InterruptedException {
    List<Request> taken = new ArrayList<>();
    Request next;
    while ((next = queue.poll(STRAGGLER_MILLIS, TimeUnit.MILLISECONDS)) != null) {
      taken.add(next);
    }
    return taken;
  }

  private void abort(Request request) {
    publisher.busy(request);
    interrupts.cellEnded(false);
    // With no count, or JupyterLab would number the cell as if it had run.
    shell.reply(request, Json.object("status", "aborted"));
    publisher.idle(request);
  }

  private void answer(Request request, RequestSocket socket) {
    publisher.busy(request);
    JsonObject reply = replyOrError(request);
    if (reply != null && request.type().endsWith("_request")) {
      socket.reply(request, reply);
    }
    publisher.idle(request);
  }

  /** Nothing that goes wrong in one request may end the kernel, or leave its client waiting. */
  private @Nullable JsonObject replyOrError(Request request) {
    try {
      return reply(request);
    } catch (Exception | Error failed) {
      CellStreams.log(request.type() + " failed: " + Throwables.getStackTraceAsString(failed));
      JsonObject error =
          Json.object(
              "ename", failed.getClass().getSimpleName(),
              "evalue", String.valueOf(failed.getMessage()),
              "traceback", List.of(failed.toString()));
      if (request.type().equals(EXECUTE)) {
        publisher.publish(request.header(), "error", error);
      }
      error.addProperty("status", "error");
      return error;
    }
  }

  private @Nullable JsonObject reply(Request request) throws Exception {
    return switch (request.type()) {
      case "kernel_info_request" -> questions.kernelInfo();
      case "interrupt_request" -> {
        interrupts.interrupt();
        yield Json.object("status", "ok");
      }
      case "shutdown_request" -> shutDown(request);
      default -> replyOnceReady(request);
    };
  }

  private @Nullable JsonObject replyOnceReady(Request request) throws Exception {
    interpreter.awaitReady();
    return switch (request.type()) {
      case EXECUTE -> {
        interrupts.cellStarts();
        yield executions.execute(request);
      }
      case "complete_request" -> questions.complete(request);
      case "inspect_request" -> questions.inspect(request);
      case "is_complete_request" -> questions.isComplete(request);
      case "history_request" -> history.answer(request);
      case "comm_info_request" -> comms.info(request);
      default -> {
        comms.receive(request);
        yield null;
      }
    };
  }

  /** Ends the process, even if a cell never does, once the reply has had time to leave. */
  private JsonObject shutDown(Request request) {
    JsonObject reply = Json.object("status", "ok", "restart", request.flag("restart", false));
    publisher.publish(request.header(), request.replyType(), reply);
    Runnable exit =
        () -> {
          Uninterruptibles.sleepUninterruptibly(LAST_REPLY);
          System.exit(0);
        };
    BackgroundTask.daemon("jupyter-exit", exit).start();
    return reply;
  }

  private static void echo(ZMQ.Socket heartbeat) {
    while (true) {
      heartbeat.send(heartbeat.recv());
    }
  }
}
