package qcs;

import static org.assertj.core.api.Assertions.assertThat;
import static qcs.Qcs.*;

import java.io.IOException;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import qcs.kernel.Notebook;
import tech.tablesaw.api.Table;

/** Holds the released names, signatures and table columns to the listing in docs/api.txt. */
class PublicSurfaceTest {
  private static final Path LISTING = Path.of("docs", "api.txt");
  private static final Set<String> FROM_OBJECT = Set.of("equals", "hashCode", "toString");

  @Test
  void theSurfaceIsTheListedOne() throws IOException {
    List<String> actual = new ArrayList<>();
    reachableTypes().forEach(type -> actual.addAll(describe(type)));
    actual.addAll(tables());
    Files.write(Files.createDirectories(Path.of("target")).resolve("api.txt"), actual);
    List<String> listed =
        Files.readAllLines(LISTING).stream().filter(line -> !line.startsWith("#")).toList();
    assertThat(actual).as("a released line may be neither removed nor changed").containsAll(listed);
    assertThat(listed).as("copy new lines from target/api.txt to release them").containsAll(actual);
  }

  @Test
  void noTypeSharesItsNameWithOneThatNotebooksImport() {
    for (Class<?> type : reachableTypes()) {
      for (String other :
          List.of(
              "java/lang",
              "java/util",
              "java/util/function",
              "java/util/stream",
              "java/util/concurrent",
              "java/io",
              "java/nio/file",
              "tech/tablesaw/api",
              "org/knowm/xchart")) {
        String twin = other + "/" + type.getSimpleName() + ".class";
        assertThat(ClassLoader.getSystemResource(twin)).as(twin).isNull();
      }
    }
  }

  private static Set<Class<?>> reachableTypes() {
    Set<Class<?>> found = new TreeSet<>(Comparator.comparing(Class::getName));
    visit(Qcs.class, found);
    visit(Notebook.class, found);
    return found;
  }

  private static void visit(Type type, Set<Class<?>> found) {
    if (type instanceof ParameterizedType generic) {
      visit(generic.getRawType(), found);
      Arrays.stream(generic.getActualTypeArguments()).forEach(argument -> visit(argument, found));
    } else if (type instanceof Class<?> array && array.isArray()) {
      visit(array.getComponentType(), found);
    } else if (type instanceof Class<?> ours
        && ours.getName().startsWith("qcs.")
        && found.add(ours)) {
      visit(ours.getGenericSuperclass(), found);
      Arrays.stream(ours.getGenericInterfaces()).forEach(parent -> visit(parent, found));
      Arrays.stream(ours.getFields()).forEach(field -> visit(field.getGenericType(), found));
      for (Method method : ours.getMethods()) {
        visit(method.getGenericReturnType(), found);
        Arrays.stream(method.getGenericParameterTypes()).forEach(input -> visit(input, found));
      }
    }
  }

  private static List<String> describe(Class<?> type) {
    Stream<String> members =
        Stream.of(
                Arrays.stream(type.getFields()).map(Field::toGenericString),
                Arrays.stream(type.getConstructors()).map(Constructor::toGenericString),
                Arrays.stream(type.getDeclaredMethods())
                    .filter(
                        method -> Modifier.isPublic(method.getModifiers()) && !method.isSynthetic())
                    .filter(method -> !FROM_OBJECT.contains(method.getName()))
                    .map(Method::toGenericString))
            .flatMap(lines -> lines)
            .map(PublicSurfaceTest::shorten)
            .sorted(Comparator.comparing((String line) -> line.replaceFirst("^[^(]* ", "")));
    String parents =
        Stream.concat(
                Stream.ofNullable(type.getGenericSuperclass()),
                Arrays.stream(type.getGenericInterfaces()))
            .map(Type::getTypeName)
            .filter(name -> name.startsWith("qcs."))
            .map(name -> " is a " + shorten(name))
            .collect(Collectors.joining());
    return Stream.concat(
            Stream.of("type " + type.getName() + parents), members.map(line -> "  " + line))
        .toList();
  }

  private static String shorten(String signature) {
    return signature.replaceAll("\\b(public|final|abstract|default) |\\b([a-z]+\\.)+(?=[A-Z])", "");
  }

  private static List<String> tables() {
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
