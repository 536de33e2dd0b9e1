package qcs.model;

import java.util.ArrayDeque;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import qcs.work.Lazy;

/**
 * An immutable map that takes one more entry in constant time, so that a loop over thousands of
 * pairs stays quick. A later entry replaces an earlier one with the same key, and keeps its place.
 */
public final class Entries<K, V> {
  private final @Nullable Entries<K, V> earlier;
  private final Map<K, V> latest;
  private final Lazy<Map<K, V>> all = new Lazy<>(this::collect);

  /** No entries. */
  public Entries() {
    this(Map.of());
  }

  /** The entries of a map that nobody changes. */
  public Entries(Map<K, V> entries) {
    this(null, entries);
  }

  private Entries(@Nullable Entries<K, V> earlier, Map<K, V> latest) {
    this.earlier = earlier;
    this.latest = latest;
  }

  /** These and one more. */
  public Entries<K, V> with(K key, V value) {
    return new Entries<>(this, Map.of(key, value));
  }

  /** All of them, in the order given. */
  public Map<K, V> map() {
    return all.get();
  }

  private Map<K, V> collect() {
    ArrayDeque<Map<K, V>> parts = new ArrayDeque<>();
    for (Entries<K, V> each = this; each != null; each = each.earlier) {
      parts.push(each.latest);
    }
    Map<K, V> map = new LinkedHashMap<>();
    parts.forEach(map::putAll);
    return Collections.unmodifiableMap(map);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return this == other || (other instanceof Entries<?, ?> entries && map().equals(entries.map()));
  }

  @Override
  public int hashCode() {
    return map().hashCode();
  }
}
