package qcs.simulation;

import java.util.function.Consumer;
import qcs.work.Cancellation;

/** One history of a system, from empty. */
interface Engine {
  /** Fills the block, up to its size, with the next requests. */
  void fill(Block block);

  /** Hands the next requests to a reader, a block at a time. */
  default void serve(long requests, Block block, Consumer<Block> reader) {
    for (long left = requests; left > 0; left -= Block.MOST) {
      Cancellation.check();
      block.size = (int) Math.min(left, Block.MOST);
      fill(block);
      reader.accept(block);
    }
  }
}
