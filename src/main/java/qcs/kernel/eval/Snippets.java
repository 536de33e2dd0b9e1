package qcs.kernel.eval;

import com.google.common.base.Throwables;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import jdk.jshell.DeclarationSnippet;
import jdk.jshell.Diag;
import jdk.jshell.JShell;
import jdk.jshell.Snippet;
import jdk.jshell.SnippetEvent;
import jdk.jshell.UnresolvedReferenceException;
import jdk.jshell.VarSnippet;
import org.jspecify.annotations.Nullable;

/** Gives JShell one snippet. One that fails declares nothing, and removes no method or class. */
final class Snippets {
  /** In a class's body, a static field that is no plain constant. */
  private static final Pattern STATIC_STATE =
      Pattern.compile("(?s)\\{.*\\bstatic\\s++(?!final\\s+(?:[a-z]+|String)\\s)[^(;{]*[=;]");

  /** White space that nobody types, and that starts no new line. */
  private static final String PADDING = "\f";

  private final JShell shell;
  private final CellControl control;

  Snippets(JShell shell, CellControl control) {
    this.shell = shell;
    this.control = control;
  }

  /** Compiles and runs the source, and gives the snippet that JShell made of it. */
  @Nullable Snippet run(String source) throws CellFailure {
    List<SnippetEvent> events = shell.eval(source);
    Snippet made = null;
    for (SnippetEvent event : events) {
      if (event.causeSnippet() == null) {
        made = event.snippet();
        CellFailure failure = failureOf(event, source);
        if (failure != null) {
          undo(made, events);
          throw failure;
        }
      }
    }
    return made;
  }

  /**
   * Runs a source that may be a method or a class. JShell takes errors with one text and one
   * position for the same, even in two methods, and then loses a method. So each is moved to
   * positions of its own.
   */
  @Nullable Snippet runApart(String source) throws CellFailure {
    int taken = definitions().mapToInt(known -> known.source().length()).max().orElse(0);
    return run(source.contains("{") ? PADDING.repeat(taken) + source : source);
  }

  private Stream<Snippet> definitions() {
    return Stream.concat(shell.types(), shell.methods());
  }

  /** Declares a variable without assigning it, so that it has whatever value it had. */
  boolean declareOnly(String type, String name) {
    control.setSkipping(true);
    try {
      run(type + " " + name + ";");
      return true;
    } catch (CellFailure unnameable) {
      return false;
    } finally {
      control.setSkipping(false);
    }
  }

  /** This very method or class, if it exists. Defining it again could orphan its instances. */
  @Nullable Snippet definedAlready(String source) {
    return definitions()
        .filter(known -> known.source().strip().equals(source.strip()))
        .filter(known -> shell.status(known) == Snippet.Status.VALID)
        .findFirst()
        .orElse(null);
  }

  /** Gives the static fields of a class that is defined again their first values. */
  void resetStaticFields(String definition) throws CellFailure {
    if (STATIC_STATE.matcher(definition).find()) {
      // JShell loads a class anew only if its bytes differ, as they do on other lines.
      run("\n" + definition);
      runApart(definition);
    }
  }

  /** The value to show for the snippet that ran last: only an expression has one. */
  @Nullable Object valueOf(Snippet snippet) {
    return switch (snippet.subKind()) {
      case VAR_VALUE_SUBKIND, OTHER_EXPRESSION_SUBKIND, TEMP_VAR_EXPRESSION_SUBKIND ->
          control.value();
      default -> null;
    };
  }

  private @Nullable CellFailure failureOf(SnippetEvent event, String source) {
    if (event.exception() != null) {
      if (Throwables.getRootCause(event.exception()) instanceof UnresolvedReferenceException stub) {
        DeclarationSnippet broken = stub.getSnippet();
        return shell.unresolvedDependencies(broken).findAny().isPresent()
            ? unresolved(broken)
            : rejected(broken, broken.source());
      }
      Throwable thrown = Objects.requireNonNullElse(control.thrown(), event.exception());
      copyFrames(event.exception(), thrown);
      return CellFailure.thrown(source.substring(padding(source)), thrown);
    }
    Snippet snippet = event.snippet();
    boolean usable =
        snippet instanceof VarSnippet
            ? event.status() == Snippet.Status.VALID
            : event.status().isDefined();
    if (usable) {
      return null;
    }
    boolean hasErrors = shell.diagnostics(snippet).anyMatch(Diag::isError);
    return !hasErrors && snippet instanceof DeclarationSnippet declaration
        ? unresolved(declaration)
        : rejected(snippet, source);
  }

  private CellFailure unresolved(DeclarationSnippet snippet) {
    String source = snippet.source().substring(padding(snippet.source()));
    return CellFailure.unresolved(source, shell.unresolvedDependencies(snippet).toList());
  }

  private CellFailure rejected(Snippet snippet, String source) {
    int padding = padding(source);
    return CellFailure.rejected(
        source.substring(padding),
        shell
            .diagnostics(snippet)
            .filter(Diag::isError)
            .map(e -> compileError(e, padding))
            .toList());
  }

  private static CellFailure.CompileError compileError(Diag error, int padding) {
    return new CellFailure.CompileError(
        error.getCode(),
        error.getMessage(Locale.ROOT),
        (int) Math.max(-1, error.getStartPosition() - padding),
        (int) Math.max(-1, error.getEndPosition() - padding));
  }

  private static int padding(String source) {
    return source.lastIndexOf(PADDING, source.length() - source.stripLeading().length()) + 1;
  }

  /** JShell's frames name a snippet and its line, where the JVM's name a wrapper. */
  private static void copyFrames(@Nullable Throwable translated, @Nullable Throwable real) {
    if (translated != null && real != null) {
      real.setStackTrace(translated.getStackTrace());
      copyFrames(translated.getCause(), real.getCause());
    }
  }

  /** JShell lets even a rejected definition overwrite the one before it. */
  private void undo(Snippet failed, List<SnippetEvent> events) {
    if (failed instanceof VarSnippet) {
      shell.drop(failed);
      return;
    }
    for (SnippetEvent event : events) {
      if (event.status() == Snippet.Status.OVERWRITTEN && event.previousStatus().isDefined()) {
        shell.eval(event.snippet().source());
      }
    }
  }
}
