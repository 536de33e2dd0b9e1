package qcs.graph;

/** What a network starts from, before any link is added. Its text is the call that makes it. */
public interface Origin {
  /** No node at all. */
  Origin NOTHING = new Given("network()", Topology.EMPTY);

  /** Its nodes and links. */
  Topology topology();

  /** A topology that is there already, such as that of a file. */
  record Given(String call, Topology topology) implements Origin {
    @Override
    public String toString() {
      return call;
    }
  }
}
