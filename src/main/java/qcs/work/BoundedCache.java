package qcs.work;

import com.google.common.cache.Cache;
import com.google.common.cache.CacheBuilder;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Function;
import java.util.function.ToLongFunction;

/** A thread-safe cache that forgets the least recently used values beyond a number of bytes. */
public final class BoundedCache<K, V> {
  private static final int ENTRY_BYTES = 256;
  private static final List<BoundedCache<?, ?>> ALL = new CopyOnWriteArrayList<>();

  private final Cache<K, V> values;

  private BoundedCache(Cache<K, V> values) {
    this.values = values;
  }

  /** A cache for a static field; {@code bytes} estimates the size of a value's arrays. */
  public static <K, V> BoundedCache<K, V> ofMegabytes(int megabytes, ToLongFunction<V> bytes) {
    BoundedCache<K, V> cache =
        new BoundedCache<>(
            CacheBuilder.newBuilder()
                .concurrencyLevel(1)
                .maximumWeight((long) megabytes << 20)
                .<K, V>weigher((key, value) -> (int) (ENTRY_BYTES + bytes.applyAsLong(value)))
                .build());
    ALL.add(cache);
    return cache;
  }

  /** Empties every cache, for benchmarks. */
  public static void clearAll() {
    ALL.forEach(cache -> cache.values.invalidateAll());
  }

  /**
   * The value of the key. It is computed outside any lock, so that an interrupt always stops it.
   */
  public V get(K key, Function<K, V> compute) {
    V value = values.getIfPresent(key);
    if (value == null) {
      value = compute.apply(key);
      values.put(key, value);
    }
    return value;
  }
}
