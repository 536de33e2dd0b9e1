package qcs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchIllegalArgumentException;

import java.util.List;
import java.util.regex.Pattern;
import org.apache.commons.text.StringEscapeUtils;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import tech.tablesaw.api.Table;

/** Pastes the call with which a reader's refusal ends. */
final class Offers {
  private static final String LITERAL = "\"((?:[^\"\\\\]|\\\\.)*)\"";

  private Offers() {}

  static Table log(ThrowingCallable doubtful, String... causes) {
    List<String> call = arguments("requestLog", doubtful, causes);
    return call.size() == 3
        ? Qcs.requestLog(call.get(0), call.get(1), call.get(2))
        : Qcs.requestLog(call.get(0), call.get(1), call.get(2), call.get(3));
  }

  static Network network(ThrowingCallable doubtful, String... causes) {
    List<String> call = arguments("network", doubtful, causes);
    return Qcs.network(call.get(0), call.get(1), call.get(2));
  }

  private static List<String> arguments(String word, ThrowingCallable doubtful, String... causes) {
    IllegalArgumentException refusal = catchIllegalArgumentException(doubtful);
    assertThat(refusal).hasMessageContaining(word + "(\"");
    String message = refusal.getMessage();
    int start = message.lastIndexOf(word + "(\"");
    assertThat(message.substring(0, start)).contains(causes);
    assertThat(message.substring(start))
        .matches(word + "\\(" + LITERAL + "(, " + LITERAL + "){2,3}\\)");
    return Pattern.compile(LITERAL)
        .matcher(message.substring(start))
        .results()
        .map(literal -> StringEscapeUtils.unescapeJava(literal.group(1)))
        .toList();
  }
}
