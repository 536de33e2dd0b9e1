package qcs.simulation.engine;

import java.util.function.Consumer;
import qcs.work.Cancellation;

/** One history of a system, from empty. */
public abstract class Engine {
  final JobStream stream;
  double now;

  Engine(JobStream stream) {
    this.stream = stream;
  }

  /** Fills the block, up to its size, with the records of the next jobs. */
  abstract void fill(Block block);

  /** Hands the records of the next jobs to a reader, a block at a time. */
  public final void serve(long jobs, Block block, Consumer<Block> reader) {
    for (long left = jobs; left > 0; left -= Block.MOST) {
      Cancellation.check();
      double before = now;
      block.size = (int) Math.min(left, Block.MOST);
      fill(block);
      block.origin = stream.origin;
      block.elapsed = now - before;
      reader.accept(block);
    }
  }
}
