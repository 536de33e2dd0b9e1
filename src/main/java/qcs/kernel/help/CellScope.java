package qcs.kernel.help;

import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.TreePath;
import com.sun.source.util.Trees;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import jdk.jshell.JShell;
import jdk.jshell.Snippet;
import qcs.kernel.eval.ParsedSource;

/**
 * Finds the type of an expression in a cell, and runs nothing. JShell's own analysis cannot: it
 * sees neither a lambda's parameter nor a variable that the same cell declares. So the notebook's
 * declarations and the cell are put in one class, for the compiler to analyse.
 */
public final class CellScope {
  private static final String MARK = "$typeOf";
  private static final Pattern MAGIC = Pattern.compile("(?m)^\\s*%\\w.*");
  private static final Pattern IMPORT = Pattern.compile("\\s*import\\s");
  private static final Pattern METHOD =
      Pattern.compile(
          "\\s*(?!(?:new|else|return|record|throw)\\b)[\\w<][\\w<>\\[\\],.?\\s]*\\s"
              + CellText.NAME
              + "\\s*\\([^()]*\\)[\\w\\s,.]*\\{");
  private static final Pattern FROM_ITSELF =
      Pattern.compile("(?s)\\s*var\\s+(" + CellText.NAME + ")\\s*=.*(?<![\\w.])\\1\\b");

  private final JShell shell;

  /**
   * The type of an expression.
   *
   * @param name as a reader would write it
   * @param type its class; {@code Object} for one that the notebook declares or has added
   * @param isClassName whether the expression names the type, and is no value of it
   */
  public record Typed(String name, Class<?> type, boolean isClassName) {}

  /** A cell's top-level pieces, sorted by where a class can hold them. */
  private record Pieces(StringBuilder imports, StringBuilder methods, StringBuilder statements) {}

  /** The scope of the next cell in this shell. */
  public CellScope(JShell shell) {
    this.shell = shell;
  }

  /** The shell that holds the notebook's declarations. */
  public JShell shell() {
    return shell;
  }

  /** The type of the expression with which this beginning of a cell ends. */
  public Optional<Typed> typeOfLast(String beginning) {
    CellText cell = new CellText(beginning);
    StringBuilder closed = new StringBuilder(beginning).append("\n." + MARK + "()");
    for (int opener : cell.openBrackets(beginning.length())) {
      closed.append(cell.at(opener) == '{' ? ";}" : cell.closerOf(opener));
    }
    return inspect(closed + ";", CellScope::typeIfMarked).stream().findFirst();
  }

  /** What the reader finds in the typed trees of the cell, each of which it is given in turn. */
  public <T> List<T> inspect(String cell, BiFunction<ParsedSource, TreePath, Optional<T>> reader) {
    Pieces pieces = sort(split(cell));
    String before = notebook(pieces.imports());
    String own = pieces.methods() + "\nvoid $run() {\n" + pieces.statements() + "\n}}";
    ParsedSource source = ParsedSource.of(before + own, error -> {});
    return source.typedTreesAfter(before.length()).stream()
        .flatMap(path -> reader.apply(source, path).stream())
        .distinct()
        .toList();
  }

  /** Whether the statement is one of the cell's own, in no block or method. */
  public static boolean isTopLevel(TreePath statement) {
    return statement.getParentPath().getParentPath().getLeaf() instanceof MethodTree method
        && method.getName().contentEquals("$run");
  }

  /** Whether the notebook has a method of this name. */
  public boolean hasMethod(String name) {
    return shell.methods().anyMatch(method -> method.name().equals(name));
  }

  /** The part of a cell's beginning that JShell can analyse: one declaration, or statements. */
  static String forShell(String beginning) {
    List<String> pieces = split(beginning);
    String last = pieces.get(pieces.size() - 1);
    return startsWith(IMPORT, last) || startsWith(METHOD, last)
        ? last
        : sort(pieces).statements().toString();
  }

  /** The start of a class that has the notebook's declarations. */
  private String notebook(CharSequence moreImports) {
    StringBuilder source = new StringBuilder();
    shell.imports().forEach(line -> source.append(line.source()).append(";\n"));
    source.append(moreImports).append("\nclass $Cell {\n");
    shell
        .variables()
        .filter(variable -> !variable.typeName().contains("<anonymous"))
        .forEach(v -> source.append(v.typeName().split("&", 2)[0] + " " + v.name() + ";\n"));
    Stream.<Snippet>concat(shell.types(), shell.methods())
        .forEach(declaration -> source.append(declaration.source().strip()).append('\n'));
    // Java 21 refuses a spare semicolon between imports.
    return source.toString().replaceAll("(?m)^(\\s*import .*);\\s*;$", "$1;");
  }

  private static Pieces sort(List<String> all) {
    Pieces pieces = new Pieces(new StringBuilder(), new StringBuilder(), new StringBuilder());
    for (String piece : all) {
      Matcher again = FROM_ITSELF.matcher(new CellText(piece).code());
      if (startsWith(IMPORT, piece)) {
        pieces.imports().append(piece);
      } else if (startsWith(METHOD, piece)) {
        pieces.methods().append(piece);
      } else {
        // A notebook may say "var net = net.users(3)"; a method may not.
        pieces.statements().append(again.lookingAt() ? piece.substring(again.start(1)) : piece);
      }
    }
    return pieces;
  }

  private static boolean startsWith(Pattern pattern, String piece) {
    return pattern.matcher(new CellText(piece).code()).lookingAt();
  }

  /** Cuts after each statement or block that no bracket encloses. */
  private static List<String> split(String source) {
    CellText cell = new CellText(MAGIC.matcher(source).replaceAll(""));
    List<String> pieces = new ArrayList<>();
    int length = cell.text().length();
    int start = 0;
    int i = 0;
    while (i < length) {
      i = "([{".indexOf(cell.at(i)) >= 0 ? cell.closing(i) : i;
      if (cell.at(i) == ';' || cell.at(i) == '}') {
        pieces.add(cell.text().substring(start, i + 1));
        start = i + 1;
      }
      i++;
    }
    pieces.add(cell.text().substring(start));
    return pieces;
  }

  private static Optional<Typed> typeIfMarked(ParsedSource source, TreePath at) {
    if (!(at.getLeaf() instanceof MemberSelectTree mark)
        || !mark.getIdentifier().contentEquals(MARK)) {
      return Optional.empty();
    }
    TreePath path = new TreePath(at, mark.getExpression());
    JavacTask task = source.task();
    Trees trees = source.trees();
    TypeMirror mirror = trees.getTypeMirror(path);
    if (mirror == null
        || List.of(TypeKind.ERROR, TypeKind.PACKAGE, TypeKind.NONE).contains(mirror.getKind())) {
      return Optional.empty();
    }
    String name =
        mirror.toString().replaceAll("@[\\w.]+ ?|\\$Cell\\.", "").replaceAll("\\b[a-z]\\w*\\.", "");
    boolean isClassName = trees.getElement(path) instanceof TypeElement;
    if (task.getTypes().erasure(mirror) instanceof DeclaredType declared) {
      String binary = task.getElements().getBinaryName((TypeElement) declared.asElement()) + "";
      return Optional.of(new Typed(name, load(binary), isClassName));
    }
    return Optional.of(new Typed(name, Object.class, false));
  }

  private static Class<?> load(String name) {
    try {
      return Class.forName(name, false, CellScope.class.getClassLoader());
    } catch (ClassNotFoundException theNotebooksOwn) {
      return Object.class;
    }
  }
}
