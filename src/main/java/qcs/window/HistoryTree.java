package qcs.window;

import java.util.Arrays;
import java.util.Optional;

/**
 * The histories that a window must tell apart, as the leaves of a tree. A path from the root gives
 * the packets of the last batch, of the one before, and so on. It ends after w − 1 batches; at n −
 * 1 packets, since all before them must have been lost; or where even perfect batches from now on
 * could not complete a window that reaches back so far. The last rule merges states: n = 16 in w =
 * 22 single packets needs 170,544 of them instead of two million.
 */
final class HistoryTree {
  static final int ROOT = 0;
  static final int NONE = -1;

  private final int packets;
  private final int window;
  private final int batch;
  private int[] firstChild = {NONE};
  private int[] depth = {0};
  private int[] arrived = {0};
  private int size = 1;
  private int leaves = 1;

  private HistoryTree(int packets, int window, int batch) {
    this.packets = packets;
    this.window = window;
    this.batch = batch;
  }

  /** The tree, unless it has too many leaves. Parents come before their children. */
  static Optional<HistoryTree> grow(int packets, int window, int batch, int mostLeaves) {
    HistoryTree tree = new HistoryTree(packets, window, batch);
    for (int node = ROOT; node < tree.size && tree.leaves <= mostLeaves; node++) {
      if (tree.depth[node] < window - 1 && tree.room(node) > 0 && tree.shortfall(node, 0) <= 0) {
        tree.branch(node);
      }
    }
    return tree.leaves <= mostLeaves ? Optional.of(tree) : Optional.empty();
  }

  int size() {
    return size;
  }

  int leaves() {
    return leaves;
  }

  boolean isLeaf(int node) {
    return firstChild[node] == NONE;
  }

  /** The most packets that one more batch can have without completing the request. */
  int room(int node) {
    return Math.min(batch, packets - 1 - arrived[node]);
  }

  /** The count that stands for every count too small to matter, or 0. */
  int leastCount(int node) {
    return (int) Math.max(0, shortfall(node, 1) - 1);
  }

  /** The node one batch further back; a leaf stays, and a count beyond the room gives NONE. */
  int child(int node, int count) {
    if (node == NONE || isLeaf(node)) {
      return node;
    }
    return count > room(node) ? NONE : firstChild[node] + Math.max(0, count - leastCount(node));
  }

  /** The packets missing from a window that reaches so many batches past the node, at best. */
  private long shortfall(int node, int further) {
    return packets - arrived[node] - (long) (window - depth[node] - further) * batch;
  }

  private void branch(int node) {
    int least = leastCount(node);
    int children = room(node) - least + 1;
    if (size + children > depth.length) {
      int capacity = 2 * (size + children);
      firstChild = Arrays.copyOf(firstChild, capacity);
      depth = Arrays.copyOf(depth, capacity);
      arrived = Arrays.copyOf(arrived, capacity);
    }
    firstChild[node] = size;
    for (int i = 0; i < children; i++, size++) {
      firstChild[size] = NONE;
      depth[size] = depth[node] + 1;
      arrived[size] = arrived[node] + least + i;
    }
    leaves += children - 1;
  }
}
