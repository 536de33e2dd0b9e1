package qcs.kernel.display;

import com.google.gson.Gson;
import com.google.gson.JsonObject;

/** JSON objects for Jupyter's messages, with their keys in a fixed order. */
public final class Json {
  private static final Gson GSON = new Gson();

  private Json() {}

  /** The object with these keys and values, given in turn. */
  public static JsonObject object(Object... keysAndValues) {
    JsonObject object = new JsonObject();
    for (int i = 0; i < keysAndValues.length; i += 2) {
      object.add((String) keysAndValues[i], GSON.toJsonTree(keysAndValues[i + 1]));
    }
    return object;
  }
}
