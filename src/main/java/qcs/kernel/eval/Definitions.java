package qcs.kernel.eval;

import static java.lang.invoke.MethodHandles.exactInvoker;
import static java.lang.invoke.MethodHandles.foldArguments;
import static java.lang.invoke.MethodType.methodType;

import java.lang.invoke.CallSite;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.lang.invoke.MutableCallSite;
import java.lang.reflect.Array;
import java.lang.reflect.Field;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import qcs.kernel.eval.Reference.Access;

/**
 * The latest definition of each of the notebook's variables and methods. All code reaches them
 * through call sites that follow them, so an earlier lambda sees the latest, as in Python.
 */
final class Definitions {
  /** What the names stand for at one time. The latest of a method's overloads comes first. */
  static final class Scope {
    private final Map<String, MethodHandle> getters = new HashMap<>();
    private final Map<String, MethodHandle> setters = new HashMap<>();
    private final Map<String, List<MethodHandle>> methods = new HashMap<>();

    /** For each variable that lost its value, what to tell its reader. */
    private final Map<String, String> lost = new HashMap<>();
  }

  private final Scope latest = new Scope();
  private final Map<String, Field> fields = new HashMap<>();
  private final Map<Reference, MutableCallSite> sites = new HashMap<>();

  /** The snapshot that a thread and its workers see in place of the latest definitions. */
  private static final ThreadLocal<@Nullable Scope> SNAPSHOT = new InheritableThreadLocal<>();

  private int snapshotsInUse;

  /** Makes the field the variable's storage. */
  synchronized void define(Field variable) throws IllegalAccessException {
    String name = variable.getName();
    fields.put(name, variable);
    latest.getters.put(name, MethodHandles.lookup().unreflectGetter(variable));
    latest.setters.put(name, MethodHandles.lookup().unreflectSetter(variable));
    relink(name::equals);
  }

  /** Adds a method, in place of the one with the same parameters. */
  synchronized void define(String name, MethodHandle method) {
    List<MethodHandle> overloads = new ArrayList<>(latest.methods.getOrDefault(name, List.of()));
    overloads.removeIf(earlier -> alike(earlier.type(), method.type(), Class::getSimpleName));
    overloads.add(0, method);
    latest.methods.put(name, overloads);
    relink(name::equals);
  }

  synchronized boolean has(String method, MethodType type) {
    return latest.methods.getOrDefault(method, List.of()).stream()
        .anyMatch(known -> known.type().equals(type));
  }

  synchronized void forget(String method) {
    latest.methods.remove(method);
  }

  /** Refuses to read the variable, for this reason, until it is assigned. */
  synchronized void lose(String variable, String reason) {
    latest.lost.put(variable, reason);
    relink(variable::equals);
  }

  synchronized void assigned(String variable) {
    if (latest.lost.remove(variable) != null) {
      relink(variable::equals);
    }
  }

  synchronized CallSite site(Reference reference) {
    return sites.computeIfAbsent(reference, first -> new MutableCallSite(target(first)));
  }

  /** The methods as they are now, with a copy of each variable. */
  synchronized Scope takeSnapshot() {
    Scope copy = new Scope();
    copy.methods.putAll(latest.methods);
    copy.lost.putAll(latest.lost);
    fields.forEach(
        (name, field) -> {
          Object box = Array.newInstance(field.getType(), 1);
          try {
            Array.set(box, 0, field.get(null));
          } catch (IllegalAccessException impossible) {
            throw new LinkageError("cannot read " + name, impossible);
          }
          MethodHandle getter = MethodHandles.arrayElementGetter(box.getClass());
          MethodHandle setter = MethodHandles.arrayElementSetter(box.getClass());
          copy.getters.put(name, MethodHandles.insertArguments(getter, 0, box, 0));
          copy.setters.put(name, MethodHandles.insertArguments(setter, 0, box, 0));
        });
    return copy;
  }

  /** Does the work with the snapshot's definitions, while other threads go on with the latest. */
  <T> T within(Scope scope, Supplier<T> work) {
    Scope outer = SNAPSHOT.get();
    SNAPSHOT.set(scope);
    countSnapshots(1);
    try {
      return work.get();
    } finally {
      countSnapshots(-1);
      SNAPSHOT.set(outer);
    }
  }

  synchronized boolean isWithinSnapshot() {
    return snapshotsInUse > 0 && SNAPSHOT.get() != null;
  }

  private synchronized void countSnapshots(int change) {
    snapshotsInUse += change;
    relink(name -> true);
  }

  private void relink(Predicate<String> names) {
    List<MutableCallSite> changed = new ArrayList<>();
    sites.forEach(
        (reference, site) -> {
          if (names.test(reference.name())) {
            site.setTarget(target(reference));
            changed.add(site);
          }
        });
    MutableCallSite.syncAll(changed.toArray(MutableCallSite[]::new));
  }

  /** Only while a snapshot is in use does a site pay for asking which scope its thread has. */
  private MethodHandle target(Reference reference) {
    if (snapshotsInUse == 0) {
      return resolve(reference, latest);
    }
    MethodHandle choose =
        Reference.handle(
            any -> resolve(reference, Objects.requireNonNullElse(SNAPSHOT.get(), latest)));
    return foldArguments(
        exactInvoker(reference.type()), choose.bindTo(this).asType(methodType(MethodHandle.class)));
  }

  private synchronized MethodHandle resolve(Reference reference, Scope scope) {
    String name = reference.name();
    MethodHandle definition =
        switch (reference.access()) {
          case READ -> scope.getters.get(name);
          case ASSIGN -> scope.setters.get(name);
          case CALL -> overload(reference.type(), scope.methods.getOrDefault(name, List.of()));
        };
    if (definition == null) {
      return reference.refusal(Reference.changed(name, "it is not defined for that code"));
    }
    String loss = scope.lost.get(name);
    if (loss == null || reference.access() == Access.CALL) {
      return reference.adapt(definition);
    }
    if (reference.access() == Access.READ) {
      return reference.refusal(loss);
    }
    MethodHandle regain =
        Reference.handle(
            any -> {
              assigned(name);
              return null;
            });
    return MethodHandles.filterReturnValue(
        reference.adapt(definition), regain.bindTo(name).asType(methodType(void.class)));
  }

  /** The overload with these parameters, or else the one that has other kinds of number there. */
  private static @Nullable MethodHandle overload(MethodType wanted, List<MethodHandle> all) {
    Function<Class<?>, String> anyNumber = type -> Overloads.anyNumber(type.getSimpleName());
    return all.stream()
        .filter(method -> alike(method.type(), wanted, Class::getSimpleName))
        .findFirst()
        .or(
            () ->
                all.stream().filter(method -> alike(method.type(), wanted, anyNumber)).findFirst())
        .orElse(null);
  }

  private static boolean alike(MethodType one, MethodType other, Function<Class<?>, String> name) {
    return one.parameterList().stream()
        .map(name)
        .toList()
        .equals(other.parameterList().stream().map(name).toList());
  }
}
