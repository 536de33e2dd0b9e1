package qcs.kernel.protocol;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import io.github.spencerpark.jupyter.kernel.BaseKernel;
import io.github.spencerpark.jupyter.kernel.display.DisplayData;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import qcs.kernel.display.Json;

/** The requests that run no code. The protocol counts code points, and Java UTF-16 units. */
final class CodeQuestions {
  private static final Set<String> VERDICTS = Set.of("complete", "invalid", "unknown");

  private final Interpreter interpreter;

  CodeQuestions(Interpreter interpreter) {
    this.interpreter = interpreter;
  }

  JsonObject kernelInfo() {
    BaseKernel kernel = interpreter.kernel();
    String version = CodeQuestions.class.getPackage().getImplementationVersion();
    return Json.object(
        "status", "ok",
        "protocol_version", Wire.VERSION,
        "implementation", "qcs",
        "implementation_version", Objects.requireNonNullElse(version, "unknown"),
        "language_info", kernel.getLanguageInfo(),
        "banner", kernel.getBanner(),
        "help_links", kernel.getHelpLinks());
  }

  JsonObject complete(Request request) throws Exception {
    String code = request.text("code");
    JsonObject reply = MessageConverter.json(interpreter.complete(code, cursor(request)));
    toCodePoints(reply, List.of("cursor_start", "cursor_end"), code);
    if (reply.getAsJsonObject("metadata").get("_jupyter_types_experimental")
        instanceof JsonArray matches) {
      for (JsonElement match : matches) {
        toCodePoints(match.getAsJsonObject(), List.of("start", "end"), code);
      }
    }
    return reply;
  }

  JsonObject inspect(Request request) throws Exception {
    boolean detailed = request.number("detail_level", 0) > 0;
    DisplayData found = interpreter.inspect(request.text("code"), cursor(request), detailed);
    JsonObject reply = MessageConverter.json(DisplayData.emptyIfNull(found));
    reply.addProperty("status", "ok");
    reply.addProperty("found", found != null);
    return reply;
  }

  JsonObject isComplete(Request request) {
    String answer = interpreter.isComplete(request.text("code"));
    return VERDICTS.contains(answer)
        ? Json.object("status", answer)
        : Json.object("status", "incomplete", "indent", answer);
  }

  private static int cursor(Request request) {
    String code = request.text("code");
    int length = code.codePointCount(0, code.length());
    int cursor = Math.max(0, Math.min(request.number("cursor_pos", length), length));
    return code.offsetByCodePoints(0, cursor);
  }

  private static void toCodePoints(JsonObject object, List<String> positions, String code) {
    for (String name : positions) {
      if (object.has(name)) {
        int units = Math.max(0, Math.min(object.get(name).getAsInt(), code.length()));
        object.addProperty(name, code.codePointCount(0, units));
      }
    }
  }
}
