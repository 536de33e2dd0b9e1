package qcs.kernel.widget;

import io.github.spencerpark.jupyter.kernel.comm.CommManager;
import io.github.spencerpark.jupyter.messages.Message;
import io.github.spencerpark.jupyter.messages.request.ExecuteRequest;
import java.lang.reflect.Field;

/**
 * One execution of a cell. The cell is known by its id, or by its code if the client sends none.
 */
record CellRun(String cell, String request) {
  /** The comm manager is the only part of IJava that keeps the request, and it has no getter. */
  static CellRun current(CommManager comms) {
    try {
      Field context = CommManager.class.getDeclaredField("context");
      context.setAccessible(true);
      Message<?> request = (Message<?>) context.get(comms);
      String code = request.getContent() instanceof ExecuteRequest run ? run.getCode() : "";
      Object cell = request.getNonNullMetadata().getOrDefault("cellId", code);
      return new CellRun(String.valueOf(cell), request.getHeader().getId());
    } catch (ReflectiveOperationException changed) {
      throw new IllegalStateException("sliders need IJava 1.4", changed);
    }
  }

  boolean repeats(CellRun earlier) {
    return cell.equals(earlier.cell) && !request.equals(earlier.request);
  }
}
