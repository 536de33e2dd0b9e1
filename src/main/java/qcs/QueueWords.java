package qcs;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.distribution.RealDistribution;
import qcs.law.Deterministic;
import qcs.law.Empirical;
import qcs.law.Erlang;
import qcs.law.Exponential;
import qcs.law.Hyperexponential;
import qcs.law.LibraryLaw;
import qcs.law.Lognormal;
import qcs.law.Mixture;
import qcs.law.Pareto;
import qcs.law.Uniform;
import qcs.model.Setting;
import qcs.model.Settings;
import qcs.queueing.Order;
import qcs.reading.RequestLog;
import qcs.work.Limit;
import qcs.work.Require;
import tech.tablesaw.api.NumericColumn;
import tech.tablesaw.api.Table;
import tech.tablesaw.columns.Column;

/** Queues, and laws of a time. */
public abstract sealed class QueueWords extends LossWords permits SweepWords {
  /**
   * First come, first served; the default order.
   *
   * <pre>{@code
   * queue(0.8, exponential(1), 1).order(FIFO)
   * }</pre>
   */
  public static final Order FIFO = Order.FIFO;

  /**
   * The last to come starts next.
   *
   * <pre>{@code
   * queue(0.8, exponential(1), 1).order(LIFO)
   * }</pre>
   */
  public static final Order LIFO = Order.LIFO;

  /**
   * Any request that waits is as likely to start next.
   *
   * <pre>{@code
   * queue(0.8, exponential(1), 1).order(RANDOM_ORDER)
   * }</pre>
   */
  public static final Order RANDOM_ORDER = Order.RANDOM_ORDER;

  /**
   * The most urgent kind, which is the first given, starts next.
   *
   * <pre>{@code
   * star(10, 7.5, 0).stations(12).requests(kind(2, 4, 0.5), kind(7, 8, 0.5)).order(PRIORITY)
   * }</pre>
   */
  public static final Order PRIORITY = Order.PRIORITY;

  /**
   * The request with the shortest service time starts next.
   *
   * <pre>{@code
   * queue(0.8, exponential(1), 1).order(SHORTEST_FIRST)
   * }</pre>
   */
  public static final Order SHORTEST_FIRST = Order.SHORTEST_FIRST;

  /**
   * As {@code PRIORITY}, but a more urgent request interrupts another, which later resumes.
   *
   * <pre>{@code
   * queue(0.8, exponential(1), 1).order(PREEMPTIVE_PRIORITY)
   * }</pre>
   */
  public static final Order PREEMPTIVE_PRIORITY = Order.PREEMPTIVE_PRIORITY;

  /**
   * The requests with the least service left are served, which may interrupt others.
   *
   * <pre>{@code
   * queue(0.8, exponential(1), 1).order(SHORTEST_REMAINING)
   * }</pre>
   */
  public static final Order SHORTEST_REMAINING = Order.SHORTEST_REMAINING;

  /**
   * All requests are served at once, and share the servers evenly.
   *
   * <pre>{@code
   * queue(0.8, exponential(1), 1).order(PROCESSOR_SHARING)
   * }</pre>
   */
  public static final Order PROCESSOR_SHARING = Order.PROCESSOR_SHARING;

  QueueWords() {}

  /**
   * A queue with Poisson arrivals, first come first served, with times in your own unit.
   *
   * <pre>{@code
   * queue(0.8, exponential(1), 1)
   * }</pre>
   *
   * @param arrivalRate λ, in requests per unit of time; 0 or more
   * @param service the law of the service time, such as {@code exponential(1)}
   * @param servers s, 1 or more, or {@code UNLIMITED}
   * @throws IllegalArgumentException for a value outside that range
   */
  public static QueueModel queue(double arrivalRate, Service service, int servers) {
    return queue(servers, jobs(arrivalRate, service));
  }

  /**
   * A queue whose arrivals come with gaps of any law.
   *
   * <pre>{@code
   * queue(erlang(2, 1.25), exponential(1), 1)
   * }</pre>
   *
   * @param gaps the law of the time between arrivals, such as {@code deterministic(2)}
   * @param service the law of the service time
   * @param servers s, 1 or more, or {@code UNLIMITED}
   * @throws IllegalArgumentException for a value outside that range
   */
  public static QueueModel queue(Service gaps, Service service, int servers) {
    return queue(1 / Require.present("law of the gaps", gaps).mean(), service, servers)
        .arrivalShape(gaps);
  }

  /**
   * A queue with several kinds of job, each with Poisson arrivals.
   *
   * <pre>{@code
   * queue(1, jobs(0.2, exponential(1)), jobs(0.3, deterministic(2))).order(PRIORITY)
   * }</pre>
   *
   * @param servers s, 1 or more, or {@code UNLIMITED}
   * @param kinds from 1 to 100, the most urgent first, each made by {@code jobs(rate, service)}
   * @throws IllegalArgumentException for a value outside that range
   */
  public static QueueModel queue(int servers, Jobs... kinds) {
    Require.count(
        "the number of kinds", Require.present("kinds", kinds).length, 1, Limit.REQUEST_KINDS);
    double rate =
        Arrays.stream(kinds).mapToDouble(kind -> Require.present("kind", kind).rate).sum();
    List<Mixture.Part> shares =
        Arrays.stream(kinds)
            .map(
                kind ->
                    new Mixture.Part(
                        kind.service.law, rate > 0 ? kind.rate / rate : 1.0 / kinds.length))
            .toList();
    return new QueueModel(
        Settings.DEFAULTS
            .with(Setting.ARRIVAL_RATE, rate)
            .with(Setting.JOBS, shares)
            .with(Setting.SERVERS, servers));
  }

  /**
   * An empty network of queues, to be given nodes, routes, and arrivals or a population.
   *
   * <pre>{@code
   * queueNetwork().node("cpu", exponential(0.1), 1).node("disk", exponential(0.3), 2).route("cpu", "disk", 0.8).route("disk", "cpu", 1).arrivals("cpu", 0.8)
   * }</pre>
   */
  public static QueueNetwork queueNetwork() {
    return new QueueNetwork(Settings.DEFAULTS);
  }

  /**
   * A kind of job for {@code queue(servers, kinds…)}.
   *
   * <pre>{@code
   * jobs(0.2, exponential(1))
   * }</pre>
   *
   * @param rate its arrivals per unit of time; 0 or more
   * @param service the law of its service time
   * @throws IllegalArgumentException for a value outside that range
   */
  public static Jobs jobs(double rate, Service service) {
    return new Jobs(rate, service);
  }

  /**
   * A time without memory: C² = 1.
   *
   * <pre>{@code
   * queue(0.8, exponential(1), 1)
   * }</pre>
   *
   * @param mean in your unit of time, above 0
   * @throws IllegalArgumentException for a value outside that range
   */
  public static Service exponential(double mean) {
    return new Service(new Exponential(mean));
  }

  /**
   * A time that is always the same: C² = 0.
   *
   * <pre>{@code
   * queue(0.8, deterministic(1), 1)
   * }</pre>
   *
   * @param time in your unit of time, above 0
   * @throws IllegalArgumentException for a value outside that range
   */
  public static Service deterministic(double time) {
    return new Service(new Deterministic(Require.positive("service time", time)));
  }

  /**
   * A time in equal exponential phases: C² = 1/phases.
   *
   * <pre>{@code
   * queue(0.8, erlang(4, 1), 1)
   * }</pre>
   *
   * @param phases from 1 to 10,000
   * @param mean of all the phases together, in your unit of time; above 0
   * @throws IllegalArgumentException for a value outside that range
   */
  public static Service erlang(int phases, double mean) {
    return phases == 1 ? exponential(mean) : new Service(new Erlang(phases, mean));
  }

  /**
   * A time from one of two exponentials that bring equal work.
   *
   * <pre>{@code
   * queue(0.8, hyperexponential(1, 4), 1)
   * }</pre>
   *
   * @param mean in your unit of time, above 0
   * @param scv C², the variance over the squared mean; 1 or more
   * @throws IllegalArgumentException for a value outside that range
   */
  public static Service hyperexponential(double mean, double scv) {
    return scv == 1 ? exponential(mean) : new Service(new Hyperexponential(mean, scv));
  }

  /**
   * A time whose logarithm is normal.
   *
   * <pre>{@code
   * queue(0.8, lognormal(1, 4), 1)
   * }</pre>
   *
   * @param mean in your unit of time, above 0
   * @param scv C², the variance over the squared mean; 0 or more
   * @throws IllegalArgumentException for a value outside that range
   */
  public static Service lognormal(double mean, double scv) {
    return scv == 0 ? deterministic(mean) : new Service(new Lognormal(mean, scv));
  }

  /**
   * A time that is one of these, each as likely.
   *
   * <pre>{@code
   * queue(0.4, empirical(1, 1, 4), 1)
   * }</pre>
   *
   * @param times in your unit of time; at least one, and none below 0
   * @throws IllegalArgumentException for a value outside that range
   */
  public static Service empirical(double... times) {
    return new Service(new Empirical(Require.present("service times", times)));
  }

  /**
   * A time that is one of a table's column, each as likely. Missing values are left out.
   *
   * <pre>{@code
   * empirical(queue(0.8, exponential(1), 1).vary(SERVERS, 1, 2, 3).metrics().doubleColumn("sojourn"))
   * }</pre>
   *
   * @param times a column of numbers in your unit of time; at least one, and none below 0
   * @throws IllegalArgumentException for a column of text, or a value outside that range
   */
  public static Service empirical(Column<?> times) {
    if (Require.present("service times", times).removeMissing()
        instanceof NumericColumn<?> numbers) {
      return empirical(numbers.asDoubleArray());
    }
    throw Require.refusal("the column \"" + times.name() + '"', "of numbers", times.type().name());
  }

  /**
   * A time that is as likely anywhere between two bounds.
   *
   * <pre>{@code
   * queue(0.15, uniform(2, 8), 1)
   * }</pre>
   *
   * @param least in your unit of time, 0 or more
   * @param most finite, and no less than that
   * @throws IllegalArgumentException for a value outside that range
   */
  public static Service uniform(double least, double most) {
    return least == most ? deterministic(least) : new Service(new Uniform(least, most));
  }

  /**
   * A time with a heavy tail that ends, the bounded Pareto law: most are short, and a few bring
   * much of the work.
   *
   * <pre>{@code
   * queue(0.1, pareto(1, 1000, 1.1), 1)
   * }</pre>
   *
   * @param least in your unit of time, above 0
   * @param most finite, and above that
   * @param shape α, above 0 and up to 1,000; the smaller, the heavier the tail
   * @throws IllegalArgumentException for a value outside that range
   */
  public static Service pareto(double least, double most, double shape) {
    return new Service(new Pareto(least, most, shape));
  }

  /**
   * A time from any distribution of Commons Math.
   *
   * <pre>{@code
   * queue(0.8, law(new org.apache.commons.math3.distribution.WeibullDistribution(1.5, 1)), 1)
   * }</pre>
   *
   * @param distribution in your unit of time; never negative, with a finite mean and variance
   * @throws IllegalArgumentException for any other
   */
  public static Service law(RealDistribution distribution) {
    return new Service(LibraryLaw.of(distribution));
  }

  /**
   * Reads your own requests from a CSV file, as a table of {@code arrival} and {@code service} in
   * order of arrival. Times of day and dates become seconds from the first.
   *
   * <pre>{@code
   * requestLog(Files.writeString(Files.createTempFile("log", ".csv"), "arrival,service\n9:00:05,40\n9:00:20,25\n"))
   * }</pre>
   *
   * @param path the file, with arrivals as numbers, times of day or dates, and service times
   * @throws IllegalArgumentException if the file cannot be read, with the line and the cause; or if
   *     it has two readings, with the call that settles them
   */
  public static Table requestLog(Path path) {
    return RequestLog.read(path);
  }

  /**
   * Reads {@code arrival} and {@code service} from the CSV file of this name.
   *
   * <pre>{@code
   * requestLog(Files.writeString(Files.createTempFile("log", ".csv"), "arrival,service\n0,4\n1.5,2\n").toString())
   * }</pre>
   *
   * @param path the file's name, from the notebook's folder
   * @throws IllegalArgumentException if the file cannot be read, with the line and the cause; or if
   *     it has two readings, with the call that settles them
   */
  public static Table requestLog(String path) {
    return requestLog(Require.path(path));
  }

  /**
   * Reads a log from the columns with these headings.
   *
   * <pre>{@code
   * requestLog(Files.writeString(Files.createTempFile("log", ".csv"), "at,talk,wrap\n9:00,40,5\n9:02,25,9\n"), "at", "talk + wrap")
   * }</pre>
   *
   * @param path the file, from the notebook's folder
   * @param arrival the heading of the arrivals, or "Date + Time"; a unit or a format may follow in
   *     brackets
   * @param service the heading of the service times, as "elapsed (ms)", or a sum, as "Talk +
   *     Wrap-up"
   * @throws IllegalArgumentException if the file cannot be read, with the line and the cause
   */
  public static Table requestLog(Path path, String arrival, String service) {
    return RequestLog.read(path, arrival, service);
  }

  /**
   * Reads a log from the columns with these headings.
   *
   * @param path the file, from the notebook's folder
   * @param arrival the heading of the arrivals, or "Date + Time"; a unit or a format may follow in
   *     brackets
   * @param service the heading of the service times, as "elapsed (ms)", or a sum, as "Talk +
   *     Wrap-up"
   * @throws IllegalArgumentException if the file cannot be read, with the line and the cause
   */
  public static Table requestLog(String path, String arrival, String service) {
    return requestLog(Require.path(path), arrival, service);
  }

  /**
   * Reads a log in which a service lasts from one column to another.
   *
   * <pre>{@code
   * requestLog(Files.writeString(Files.createTempFile("log", ".csv"), "in,on,off\n9:00,9:00,9:04\n9:02,9:04,9:05\n"), "in", "on", "off")
   * }</pre>
   *
   * @param path the file, from the notebook's folder
   * @param arrival the heading of the arrivals, or "Date + Time"; a unit or a format may follow in
   *     brackets
   * @param start the heading of the moments at which service starts
   * @param end the heading of the moments at which it ends
   * @throws IllegalArgumentException if the file cannot be read, with the line and the cause
   */
  public static Table requestLog(Path path, String arrival, String start, String end) {
    return RequestLog.read(path, arrival, start, end);
  }

  /**
   * Reads a log in which a service lasts from one column to another.
   *
   * @param path the file, from the notebook's folder
   * @param arrival the heading of the arrivals, or "Date + Time"; a unit or a format may follow in
   *     brackets
   * @param start the heading of the moments at which service starts
   * @param end the heading of the moments at which it ends
   * @throws IllegalArgumentException if the file cannot be read, with the line and the cause
   */
  public static Table requestLog(String path, String arrival, String start, String end) {
    return requestLog(Require.path(path), arrival, start, end);
  }
}
