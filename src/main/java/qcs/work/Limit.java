package qcs.work;

/** The largest sizes that a user may ask for. The reference in the manual lists them. */
public enum Limit {
  USERS(1_000_000),
  REPEATERS(100_000),
  /** Also a batch size, and the servers of a queue. */
  STATIONS(100_000),
  PACKETS(100_000),
  /** A finite window, in batches. */
  WINDOW(1_000_000),
  REQUEST_KINDS(100),
  NODES(5_000),
  LINKS(20_000),
  NETWORK_USERS(1_000),
  /** The routes of equal length that share a pair's requests. */
  TIED_ROUTES(100),
  /** The routes that a request tries in turn. */
  ROUTE_CHOICES(10),
  /** The routes of all pairs and kinds together, where waits or blocking are asked for. */
  QUEUED_ROUTES(50_000),
  /** The stations that a search spreads over a network. */
  BUDGET(1_000_000),
  /** The brackets or elements around a value in a file. */
  NESTING(50),
  QUEUE_CAPACITY(1_000_000),
  POPULATION(1_000_000),
  QUEUE_NODES(100),
  NETWORK_POPULATION(10_000),
  CODE_QUBITS(1_000),
  TREE_LEVELS(20),
  TREE_PHOTONS(1_000_000_000),
  ERLANG_PHASES(10_000),
  EMPIRICAL_TIMES(1_000_000),
  /** Also the values of a range, and the rows of a tabulated function. */
  SWEEP_ROWS(200_000),
  TRACE_ROWS(1_000_000),
  ANIMATED_REQUESTS(200),
  CHAIN_STATES(2000),

  /** The requests that a simulated system holds at one time. */
  SIMULATED_PRESENT(1_100_000),
  THREADS(256),
  CHART_POINTS(1_000_000),
  CHART_SERIES(100),
  CHART_PANELS(64),
  HEATMAP_CELLS(200_000),
  /** Room for a log of a million wide rows. */
  FILE_BYTES(150_000_000);

  /** The requests that a run may be asked for, which do not fit an int: hours of work. */
  public static final long SIMULATED_REQUESTS = 1_000_000_000_000L;

  private final int most;

  Limit(int most) {
    this.most = most;
  }

  /** The largest size allowed. */
  public int most() {
    return most;
  }
}
