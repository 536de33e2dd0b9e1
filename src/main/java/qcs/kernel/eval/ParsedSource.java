package qcs.kernel.eval;

import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.ErroneousTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.TreePath;
import com.sun.source.util.TreePathScanner;
import com.sun.source.util.Trees;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.net.URI;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import javax.tools.DiagnosticListener;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileManager;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import javax.tools.ToolProvider;
import org.jspecify.annotations.Nullable;

/** The compiler's tree of a source file that has one class. Nothing of it is ever run. */
public record ParsedSource(String text, JavacTask task, CompilationUnitTree unit) {
  private static final JavaCompiler COMPILER = ToolProvider.getSystemJavaCompiler();

  /** It keeps the jars open, which is most of an analysis's cost. */
  private static final JavaFileManager FILES =
      COMPILER.getStandardFileManager(null, Locale.ROOT, null);

  /** Parses the source. The listener is told of its errors. */
  public static ParsedSource of(String source, DiagnosticListener<JavaFileObject> errors) {
    JavaFileObject file =
        new SimpleJavaFileObject(URI.create("string:///Cell.java"), JavaFileObject.Kind.SOURCE) {
          @Override
          public CharSequence getCharContent(boolean ignoreEncodingErrors) {
            return source;
          }
        };
    List<String> options = List.of("-proc:none", "-XDshould-stop.at=ATTR");
    JavacTask task =
        (JavacTask)
            COMPILER.getTask(Writer.nullWriter(), FILES, errors, options, null, List.of(file));
    try {
      return new ParsedSource(source, task, task.parse().iterator().next());
    } catch (IOException impossible) {
      throw new UncheckedIOException(impossible);
    }
  }

  /** What knows each tree's type and place. */
  public Trees trees() {
    return Trees.instance(task);
  }

  /** The tree as it was typed. */
  public String textOf(Tree tree) {
    return text.substring(start(tree), end(tree));
  }

  int start(Tree tree) {
    return (int) trees().getSourcePositions().getStartPosition(unit, tree);
  }

  int end(Tree tree) {
    return (int) trees().getSourcePositions().getEndPosition(unit, tree);
  }

  /** Finds the types, even in code with errors, and lists each tree that starts after the index. */
  public List<TreePath> typedTreesAfter(int index) {
    try {
      task.analyze();
    } catch (IOException | IllegalStateException beyondRepair) {
      // The compiler gives up on some broken code, which then has no types.
      return List.of();
    }
    List<TreePath> found = new ArrayList<>();
    new TreePathScanner<@Nullable Void, @Nullable Void>() {
      @Override
      public @Nullable Void scan(@Nullable Tree tree, @Nullable Void nothing) {
        if (tree != null && start(tree) >= index) {
          found.add(new TreePath(getCurrentPath(), tree));
        }
        return super.scan(tree, null);
      }

      /** An expression such as {@code 2 * net.load()} is a cell, but no statement. */
      @Override
      public @Nullable Void visitErroneous(ErroneousTree broken, @Nullable Void nothing) {
        return scan(broken.getErrorTrees(), null);
      }
    }.scan(new TreePath(unit), null);
    return found;
  }
}
