package qcs.kernel.advice;

import com.sun.source.tree.BinaryTree;
import com.sun.source.tree.CompoundAssignmentTree;
import com.sun.source.tree.ExpressionStatementTree;
import com.sun.source.tree.LambdaExpressionTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.NewArrayTree;
import com.sun.source.tree.NewClassTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.util.ElementFilter;
import qcs.kernel.eval.ParsedSource;
import qcs.kernel.exercise.Arithmetic;
import qcs.kernel.help.CellScope;
import qcs.kernel.help.CellText;

/** Valid Java that misleads, found in the compiler's typed tree. It runs, with a warning. */
public record Pitfalls(ParsedSource source, boolean showsValue) {
  /** Spares most snippets the analysis: those with no such operator, and no call as a statement. */
  private static final Pattern SUSPECT =
      Pattern.compile("[/^]|[-+*=!]=|forEach|(?:[;{):]|else)\\s*" + CellText.NAME + "\\s*[.\\[]");

  private static final String WHOLE = "int|long|java.lang.(Integer|Long)";
  private static final String DECIMAL = "(double|float)(\\[])?|java.lang.(Double|Float)";

  /** The warnings for a snippet that is about to run. The last of a cell shows its value. */
  public static List<String> in(String snippet, boolean isLast, CellScope scope) {
    CellText cell = new CellText(snippet);
    int end = cell.endBefore(snippet.length());
    // A comment is in no tree. One that holds the statement's own semicolon was meant as code.
    if (snippet.substring(end).matches("\\s*//\\s*\\w+\\s*;\\s*") && cell.at(end - 1) != ';') {
      return List.of("// starts a comment in Java. Write Math.floorDiv(a, b) to round down.");
    }
    return SUSPECT.matcher((isLast ? "" : ";") + cell.code()).find()
        ? scope.inspect(snippet + "\n;", (source, at) -> new Pitfalls(source, isLast).at(at))
        : List.of();
  }

  private Optional<String> at(TreePath path) {
    Tree tree = path.getLeaf();
    if (tree instanceof CompoundAssignmentTree change
        && is(WHOLE, path, change.getVariable())
        && is(DECIMAL, path, change.getExpression())) {
      return Optional.of(
          "%s drops the decimals, as %s holds whole numbers. Declare it as double."
              .formatted(tree, change.getVariable()));
    }
    if (tree instanceof MethodInvocationTree call
        && call.getMethodSelect() instanceof MemberSelectTree setting
        && type(path).startsWith("qcs.")
        && type(path).equals(type(new TreePath(path, setting.getExpression())))
        && !setting.getIdentifier().contentEquals("save")
        && isThrownAway(path)) {
      return Optional.of(
          "%s changes nothing: a setting gives a changed copy. To keep it, write %2$s = %1$s;"
              .formatted(
                  tree, setting.getExpression().toString().replaceFirst(".*[.(].*", "var x")));
    }
    return tree instanceof BinaryTree operation ? operation(path, operation) : Optional.empty();
  }

  private Optional<String> operation(TreePath path, BinaryTree tree) {
    Tree left = tree.getLeftOperand();
    Tree right = tree.getRightOperand();
    String advice =
        switch (tree.getKind()) {
          case DIVIDE ->
              type(path).matches(WHOLE) && losesDecimals(path)
                  ? "%1$s / %2$s drops the remainder, as both are whole numbers. Write "
                      + (left.toString().matches("\\d+") ? "%1$s.0" : "(double) %1$s")
                      + " / %2$s, or Math.floorDiv(%1$s, %2$s) to round down."
                  : "";
          case XOR ->
              type(path).matches(WHOLE) && looksLikeAPower(path, left, right)
                  ? "^ is exclusive or in Java, so 2 ^ 3 is 1. Write Math.pow(%s, %s) for a power."
                  : "";
          case EQUAL_TO, NOT_EQUAL_TO ->
              comparesObjects(path, left, right) || comparesObjects(path, right, left)
                  ? "== and != ask whether %s is the very same object. Write %1$s.equals(%s)."
                  : "";
          default -> "";
        };
    return Optional.of(advice.formatted(left, right)).filter(text -> !text.isEmpty());
  }

  /** Code about bits has them in hexadecimal, or flips the last with {@code x ^ 1}. */
  private boolean looksLikeAPower(TreePath path, Tree base, Tree exponent) {
    return (base.toString().matches("2|10") || exponent.toString().matches("-\\d+|[2-9]|[1-9]\\d"))
        && !source.textOf(path.getLeaf()).matches("(?is).*\\b0[xb].*");
  }

  private boolean comparesObjects(TreePath path, Tree one, Tree other) {
    return is("java.lang.(String|Integer|Long|Double)", path, one)
        && is("(java\\.|capture).*", path, other);
  }

  /** The number of pairs, u(u − 1)/2, has no remainder. */
  private boolean losesDecimals(TreePath quotient) {
    String text = quotient.getLeaf().toString();
    if (text.matches("[-+*/()\\d L]+")) {
      return Arithmetic.valueOf(text.replace("L", "")).orElse(0) % 1 != 0;
    }
    return !text.matches("\\(?(.+) \\* \\(\\1 [-+] 1\\)\\)? / 2")
        && wanted(quotient).matches(DECIMAL);
  }

  /** The type that a whole number is turned into, after any more arithmetic on whole numbers. */
  private String wanted(TreePath value) {
    TreePath user = value.getParentPath();
    Tree tree = user.getLeaf();
    return switch (tree.getKind()) {
      case PARENTHESIZED, UNARY_MINUS, PLUS, MINUS, MULTIPLY, DIVIDE, CONDITIONAL_EXPRESSION ->
          type(user).matches(WHOLE) ? wanted(user) : type(user);
      case VARIABLE, TYPE_CAST, ASSIGNMENT, PLUS_ASSIGNMENT, MINUS_ASSIGNMENT -> type(user);
      case MULTIPLY_ASSIGNMENT, DIVIDE_ASSIGNMENT -> type(user);
      case LESS_THAN, LESS_THAN_EQUAL, GREATER_THAN, GREATER_THAN_EQUAL, EQUAL_TO ->
          is(DECIMAL, user, ((BinaryTree) tree).getLeftOperand())
              ? "double"
              : type(new TreePath(user, ((BinaryTree) tree).getRightOperand()));
      case NEW_ARRAY -> ((NewArrayTree) tree).getDimensions().isEmpty() ? type(user) : "";
      case METHOD_INVOCATION -> parameter(value, ((MethodInvocationTree) tree).getArguments());
      case NEW_CLASS -> parameter(value, ((NewClassTree) tree).getArguments());
      case RETURN, LAMBDA_EXPRESSION -> result(user);
      default -> "";
    };
  }

  private String parameter(TreePath argument, List<? extends Tree> all) {
    if (source.trees().getElement(argument.getParentPath()) instanceof ExecutableElement method
        && !method.getSimpleName().contentEquals("floor")) {
      int index = Math.min(all.indexOf(argument.getLeaf()), method.getParameters().size() - 1);
      return index < 0 ? "" : method.getParameters().get(index).asType().toString();
    }
    return "";
  }

  /** The result type of the lambda or method in which the tree stands. */
  private String result(TreePath path) {
    if (path.getLeaf() instanceof MethodTree method) {
      return String.valueOf(method.getReturnType());
    }
    if (path.getLeaf() instanceof LambdaExpressionTree
        && source.trees().getTypeMirror(path) instanceof DeclaredType function) {
      return ElementFilter.methodsIn(function.asElement().getEnclosedElements()).stream()
          .filter(method -> method.getModifiers().contains(Modifier.ABSTRACT))
          .map(method -> method.getReturnType().toString())
          .findFirst()
          .orElse("");
    }
    return path.getParentPath() == null ? "" : result(path.getParentPath());
  }

  private boolean isThrownAway(TreePath call) {
    TreePath user = call.getParentPath();
    if (user.getLeaf() instanceof ExpressionStatementTree) {
      return !(showsValue && CellScope.isTopLevel(user));
    }
    return user.getLeaf() instanceof LambdaExpressionTree && type(user).contains("Consumer");
  }

  private boolean is(String types, TreePath parent, Tree child) {
    return type(new TreePath(parent, child)).matches(types);
  }

  private String type(TreePath path) {
    return Objects.toString(source.trees().getTypeMirror(path), "").replaceAll("@[\\w.]+ ?", "");
  }
}
