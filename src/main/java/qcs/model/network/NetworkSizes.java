package qcs.model.network;

import java.util.stream.IntStream;
import qcs.model.BestBatch;
import qcs.model.Setting;
import qcs.model.Settings;
import qcs.solve.Result;

/** A network at each batch size, which all its requests share. */
final class NetworkSizes implements BestBatch.Sizes {
  private final Settings settings;

  /** The different numbers of stations that its pools have, from the fewest up. */
  private final int[] stations;

  private final int unserved;

  NetworkSizes(Settings settings) {
    this.settings = settings;
    ResolvedNetwork any = at(1);
    int[] all = any.loads().pools().map(any.equipment()::stations).distinct().sorted().toArray();
    stations = all.length == 0 ? new int[] {settings.get(Setting.STATIONS)} : all;
    unserved = at(stations[0]).loads().infeasible().size();
  }

  @Override
  public int largest() {
    return stations[0];
  }

  @Override
  public int below(int batch) {
    return IntStream.of(stations).map(k -> k / (k / batch + 1)).max().orElseThrow();
  }

  @Override
  public boolean isFeasible(int batch) {
    return at(batch).loads().infeasible().size() <= unserved;
  }

  @Override
  public double meanService(int batch) {
    return at(batch).loads().meanFeasibleService();
  }

  @Override
  public double load(int batch) {
    return at(batch).loads().load();
  }

  @Override
  public Result result(int batch) {
    return Result.of(at(batch).feasiblePart(false));
  }

  private ResolvedNetwork at(int batch) {
    return ResolvedNetwork.of(ResolvedNetwork.withBatch(settings, batch));
  }
}
