package qcs.kernel.help;

import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.ErroneousTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.TreePath;
import com.sun.source.util.TreePathScanner;
import com.sun.source.util.Trees;
import java.io.File;
import java.io.IOException;
import java.io.Writer;
import java.net.URI;
import java.net.URISyntaxException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileManager;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import javax.tools.ToolProvider;
import jdk.jshell.JShell;
import jdk.jshell.Snippet;
import org.jspecify.annotations.Nullable;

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

  /** It keeps the jars open, which is most of an analysis's cost. */
  private static @Nullable JavaFileManager files;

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
    try {
      return analyse(asClass(closed + ";"));
    } catch (IOException | URISyntaxException | IllegalStateException beyondRepair) {
      // The compiler gives up on some broken code. The type is then unknown, like any other.
      return Optional.empty();
    }
  }

  /** The part of a cell's beginning that JShell can analyse: one declaration, or statements. */
  static String forShell(String beginning) {
    List<String> pieces = split(beginning);
    String last = pieces.get(pieces.size() - 1);
    return startsWith(IMPORT, last) || startsWith(METHOD, last)
        ? last
        : sort(pieces).statements().toString();
  }

  private String asClass(String cell) {
    Pieces pieces = sort(split(cell));
    StringBuilder source = new StringBuilder();
    shell.imports().forEach(line -> source.append(line.source()).append(";\n"));
    source.append(pieces.imports()).append("\nclass $Cell {\n");
    shell
        .variables()
        .filter(variable -> !variable.typeName().contains("<anonymous"))
        .forEach(v -> source.append(v.typeName().split("&", 2)[0] + " " + v.name() + ";\n"));
    Stream.<Snippet>concat(shell.types(), shell.methods())
        .forEach(declaration -> source.append(declaration.source()).append('\n'));
    source.append(pieces.methods()).append("\nvoid $run() {\n").append(pieces.statements());
    // Java 21 refuses a spare semicolon between imports.
    return source.append("\n}}").toString().replaceAll("(?m)^(\\s*import .*);\\s*;$", "$1;");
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

  private static synchronized Optional<Typed> analyse(String source)
      throws IOException, URISyntaxException {
    JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
    if (files == null) {
      files = compiler.getStandardFileManager(null, Locale.ROOT, null);
    }
    JavaFileObject file =
        new SimpleJavaFileObject(URI.create("string:///Cell.java"), JavaFileObject.Kind.SOURCE) {
          @Override
          public CharSequence getCharContent(boolean ignoreEncodingErrors) {
            return source;
          }
        };
    Path ours =
        Path.of(CellScope.class.getProtectionDomain().getCodeSource().getLocation().toURI());
    String classPath = System.getProperty("java.class.path") + File.pathSeparator + ours;
    List<String> options = List.of("-proc:none", "-XDshould-stop.at=ATTR", "-cp", classPath);
    JavacTask task =
        (JavacTask)
            compiler.getTask(Writer.nullWriter(), files, error -> {}, options, null, List.of(file));
    CompilationUnitTree unit = task.parse().iterator().next();
    task.analyze();
    return marked(unit).flatMap(path -> typeOf(path, task));
  }

  private static Optional<TreePath> marked(CompilationUnitTree unit) {
    List<TreePath> found = new ArrayList<>();
    new TreePathScanner<@Nullable Void, @Nullable Void>() {
      @Override
      public @Nullable Void visitMemberSelect(MemberSelectTree select, @Nullable Void nothing) {
        if (select.getIdentifier().contentEquals(MARK)) {
          found.add(new TreePath(getCurrentPath(), select.getExpression()));
        }
        return super.visitMemberSelect(select, null);
      }

      /** An expression such as {@code 2 * net.load()} is a cell, but no statement. */
      @Override
      public @Nullable Void visitErroneous(ErroneousTree broken, @Nullable Void nothing) {
        return scan(broken.getErrorTrees(), null);
      }
    }.scan(unit, null);
    return found.stream().findFirst();
  }

  private static Optional<Typed> typeOf(TreePath path, JavacTask task) {
    Trees trees = Trees.instance(task);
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
