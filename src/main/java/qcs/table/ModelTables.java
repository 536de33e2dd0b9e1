package qcs.table;

import java.util.List;
import qcs.simulation.RunPlan;
import qcs.solve.Problem;
import qcs.solve.Result;
import qcs.solve.Target;
import tech.tablesaw.api.Table;

/**
 * The tables of a model that serves requests. They list columns over a result, and decide nothing.
 */
public interface ModelTables {
  /** What the solvers get. */
  Problem problem(boolean packetByPacket);

  /** Whether its times are in µs, and not in the user's own unit. */
  boolean inMicroseconds();

  /** The inputs that every table shows. */
  Row inputs();

  /** The results that follow the inputs. */
  Row results(Result result);

  /**
   * A row for each kind of request; in a network of queues, for each node. The target may add a
   * quantile.
   */
  List<Row> byKind(Result result, Target target);

  /** A row for each of the first requests. */
  Table trace(RunPlan plan, int count);
}
