package qcs;

import static qcs.Qcs.*;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import tech.tablesaw.api.Table;

/** The columns of every table that a word gives, as lines of docs/api.txt. */
final class SurfaceTables {
  private SurfaceTables() {}

  static List<String> lines() {
    Star net = star(4, 7.5, 0).stations(2).parallel();
    Star mixed = net.requests(kind(7, 8, 1), kind(2, 2, 1));
    Star ruled = net.adaptive((waiting, free) -> free);
    QueueModel queue = queue(0.5, exponential(1), 1);
    Map<String, Table> tables = new LinkedHashMap<>();
    tables.put("star.metrics()", net.metrics());
    tables.put("star.sojournDistribution()", net.sojournDistribution());
    tables.put("star.byKind()", mixed.byKind());
    tables.put("star.byTime()", net.demand(1e4, time -> time / 1e4).byTime());
    tables.put("star.rule()", ruled.rule());
    tables.put("star.tradeOff()", net.lossless().tradeOff());
    tables.put("star.tradeOff(level)", net.lossless().tradeOff(0.5));
    tables.put("star.simulate().metrics()", net.simulate().metrics());
    tables.put("star.simulate().byKind()", mixed.simulate().byKind());
    tables.put("star.simulation().trace(count)", net.simulation().trace(1));
    tables.put("star.adaptive().metrics()", ruled.metrics());
    tables.put("star.requests(kinds).simulation().trace(count)", mixed.simulation().trace(1));
    tables.put(
        "sweep.metrics(), with every input varied",
        sweep(net, net.rate(1).forwardingTime(1).lightSpeed(1).controlTime(1)).metrics());
    tables.put("sweep.compare()", sweep(net).compare());
    tables.put("sweep.simulation().compare()", sweep(net).simulation().compare());
    tables.put("window.metrics()", net.batches().metrics());
    tables.put("window.table()", net.batches().table());
    tables.put("queue.metrics()", queue.metrics());
    tables.put("queue.sojournDistribution()", queue.sojournDistribution());
    tables.put("queue.inSystemDistribution()", queue.inSystemDistribution());
    tables.put("queue.simulate().metrics()", queue.simulate().metrics());
    tables.put("queue.simulation().trace(count)", queue.simulation().trace(1));
    tables.put("queueLength(a star's trace)", queueLength(net.simulation().trace(1)));
    tables.put("queueLength(a queue's trace)", queueLength(queue.simulation().trace(1)));
    tables.put("markovChain.metrics()", markovChain(new double[][] {{1}}).metrics());
    Network ring = ring(4, 2, 4).stations(2);
    tables.put("network.links()", ring.links());
    tables.put("network.byRepeater()", ring.byRepeater());
    tables.put("network.simulate().metrics()", ring.simulate().metrics());
    tables.put("network.simulate().byPair()", ring.simulate().byPair());
    tables.put("network.simulation().trace(count)", ring.simulation().trace(1));
    tables.put("network.noQueue().sensitivity()", ring.noQueue().sensitivity());
    tables.put("network.noQueue().spread(budget)", ring.noQueue().spread(9).metrics());
    tables.put("investment.byRepeater()", ring.noQueue().spread(9).byRepeater());
    tables.put("network.noQueue().metrics()", ring.noQueue().metrics());
    tables.put("network.noQueue().byPair()", ring.noQueue().byPair());
    List<String> lines = new ArrayList<>();
    tables.forEach(
        (call, table) ->
            lines.add(
                table.columns().stream()
                    .map(
                        column ->
                            column.name() + ":" + column.type().name().toLowerCase(Locale.ROOT))
                    .collect(Collectors.joining(" ", "table " + call + ": ", ""))));
    return lines;
  }
}
