package qcs.model;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A model's inputs as the user gave them. They are immutable, and nothing is derived or looked up
 * until a result is asked for, so that settings commute.
 */
public final class Settings {
  /** Every setting at its default. */
  public static final Settings DEFAULTS = new Settings(Setting.DEFAULTS.toArray());

  private final Object[] values;

  private Settings(Object[] values) {
    this.values = values;
  }

  /** The value of a setting. */
  @SuppressWarnings("unchecked") // Only a value of its own type is ever stored for a setting.
  public <T> T get(Setting<T> setting) {
    return (T) values[setting.index];
  }

  /** Whether a setting differs from its default. */
  public boolean has(Setting<?> setting) {
    return !values[setting.index].equals(DEFAULTS.values[setting.index]);
  }

  /** A copy with one setting changed, which refuses a value that can never be right. */
  public <T> Settings with(Setting<T> setting, T value) {
    Object[] changed = values.clone();
    changed[setting.index] = setting.checked(value);
    return new Settings(changed);
  }

  /** A copy with one more entry in a setting. */
  public <K, V> Settings with(Setting<Entries<K, V>> setting, K key, V value) {
    return with(setting, get(setting).with(key, value));
  }

  /** A copy with some settings as they are in others. */
  public Settings withThoseOf(Settings others, Setting<?>... settings) {
    Object[] changed = values.clone();
    for (Setting<?> setting : settings) {
      changed[setting.index] = others.values[setting.index];
    }
    return new Settings(changed);
  }

  /** A copy with some settings back at their defaults. */
  public Settings without(Setting<?>... settings) {
    return withThoseOf(DEFAULTS, settings);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Settings settings && Arrays.equals(values, settings.values);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(values);
  }
}
