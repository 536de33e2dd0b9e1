package qcs.kernel.eval;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.LambdaExpressionTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.TreeScanner;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.tools.DiagnosticCollector;
import javax.tools.JavaFileObject;
import org.jspecify.annotations.Nullable;

/**
 * One variable of a declaration, such as {@code b[] = {2}} in {@code int a = 1, b[] = {2};}.
 *
 * @param typeEnd where the modifiers and type that all the variables share end in the source
 */
record Declarator(
    String source,
    int typeEnd,
    int nameStart,
    int end,
    String name,
    @Nullable ExpressionTree value) {
  private static final String OPENING = "class Cell {";
  private static final Pattern COMMENT_OR_LITERAL =
      Pattern.compile(
          "(?s)//[^\\n]*+|/\\*.*?\\*/|\"\"\"(?:[^\"\\\\]++|\\\\.|\"(?!\"\"))*+\"\"\""
              + "|\"(?:[^\"\\\\]++|\\\\.)*+\"|'(?:[^'\\\\]++|\\\\.)*+'");

  /** Spares most snippets the parser: a declaration has a name after something like a type. */
  private static final Pattern PLAUSIBLE =
      Pattern.compile(
          "\\s*+(?:@|(?!import\\b)[^=(;{]*?(?:[>\\]]|\\p{javaJavaIdentifierPart}\\s)\\s*+"
              + "\\p{javaJavaIdentifierPart}++\\s*+(?:[=,;\\[]|$))");

  private static final Pattern BRACKETS = Pattern.compile("(?:\\s*\\[\\s*\\])*");

  /** The variables that the snippet declares: none if it is anything else, or is malformed. */
  static List<Declarator> allIn(String source) {
    String code =
        COMMENT_OR_LITERAL.matcher(source).replaceAll(text -> " ".repeat(text.group().length()));
    if (!PLAUSIBLE.matcher(code).lookingAt()) {
      return List.of();
    }
    DiagnosticCollector<JavaFileObject> errors = new DiagnosticCollector<>();
    ParsedSource parsed = ParsedSource.of(OPENING + source + "\n;}", errors);
    // A field cannot be a var, but a local variable could not be static or public.
    if (!errors.getDiagnostics().stream().allMatch(e -> e.getCode().contains("restricted.type"))) {
      return List.of();
    }
    List<Declarator> all = new ArrayList<>();
    for (Tree member : ((ClassTree) parsed.unit().getTypeDecls().get(0)).getMembers()) {
      if (!(member instanceof VariableTree variable)) {
        return List.of();
      }
      String name = variable.getName().toString();
      ExpressionTree value = variable.getInitializer();
      int limit = value == null ? parsed.end(variable) : parsed.start(value);
      int start = code.lastIndexOf(name, limit - OPENING.length() - name.length());
      if (start < 0) {
        return List.of();
      }
      int end =
          value == null
              ? endOfBrackets(code, start + name.length())
              : parsed.end(value) - OPENING.length();
      int typeEnd = all.isEmpty() ? start : all.get(0).typeEnd;
      all.add(new Declarator(source, typeEnd, start, end, name, value));
    }
    return all;
  }

  /** A declaration of this variable alone, under any name. */
  String as(String alias) {
    return source.substring(0, typeEnd) + alias + source.substring(nameEnd(), end) + ";";
  }

  /** The failure of {@link #as}, in terms of what the user wrote. */
  CellFailure asWritten(CellFailure failure, String alias) {
    return switch (failure.reason()) {
      case REJECTED ->
          CellFailure.rejected(
              source,
              failure.errors().stream()
                  .map(
                      error ->
                          new CellFailure.CompileError(
                              error.code(),
                              error.message().replace(alias, name),
                              positionInSource(error.start(), alias),
                              positionInSource(error.end(), alias)))
                  .toList());
      case THROWN -> CellFailure.thrown(source, Objects.requireNonNull(failure.getCause()));
      case UNRESOLVED ->
          failure.snippet().equals(as(alias))
              ? CellFailure.unresolved(source, failure.unresolved())
              : failure;
      default -> failure;
    };
  }

  /** Whether computing the value reads the variable. A lambda or class in it does that later. */
  boolean readsItself() {
    TreeScanner<Boolean, String> search =
        new TreeScanner<>() {
          @Override
          public Boolean visitIdentifier(IdentifierTree identifier, String wanted) {
            return identifier.getName().contentEquals(wanted);
          }

          @Override
          public Boolean visitLambdaExpression(LambdaExpressionTree lambda, String wanted) {
            return false;
          }

          @Override
          public Boolean visitClass(ClassTree body, String wanted) {
            return false;
          }

          @Override
          public Boolean reduce(@Nullable Boolean one, @Nullable Boolean other) {
            return Boolean.TRUE.equals(one) || Boolean.TRUE.equals(other);
          }
        };
    return Boolean.TRUE.equals(search.scan(value, name));
  }

  private int nameEnd() {
    return nameStart + name.length();
  }

  private int positionInSource(int position, String alias) {
    int afterName = position - typeEnd - alias.length();
    if (afterName >= 0) {
      return Math.min(nameEnd() + afterName, source.length());
    }
    return position < typeEnd ? position : nameStart;
  }

  private static int endOfBrackets(String code, int from) {
    Matcher brackets = BRACKETS.matcher(code).region(from, code.length());
    return brackets.lookingAt() ? brackets.end() : from;
  }
}
