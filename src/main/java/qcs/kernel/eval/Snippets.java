package qcs.kernel.eval;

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

  /** Whether this very method or class exists. Defining it again could orphan its instances. */
  boolean isDefinedAlready(String source) {
    String wanted = source.strip();
    return Stream.concat(shell.types(), shell.methods())
        .anyMatch(
            known ->
                known.source().strip().equals(wanted)
                    && shell.status(known) == Snippet.Status.VALID);
  }

  /** Gives the static fields of a class that is defined again their first values. */
  void resetStaticFields(String definition) throws CellFailure {
    if (STATIC_STATE.matcher(definition).find()) {
      // JShell loads a class anew only if its bytes differ, as they do on other lines.
      run("\n" + definition);
      run(definition);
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
    if (event.exception() instanceof UnresolvedReferenceException missing) {
      return unresolved(missing.getSnippet());
    }
    if (event.exception() != null) {
      Throwable thrown = Objects.requireNonNullElse(control.thrown(), event.exception());
      copyFrames(event.exception(), thrown);
      return CellFailure.thrown(source, thrown);
    }
    Snippet snippet = event.snippet();
    boolean usable =
        snippet instanceof VarSnippet
            ? event.status() == Snippet.Status.VALID
            : event.status().isDefined();
    if (usable) {
      return null;
    }
    List<CellFailure.Problem> problems =
        shell.diagnostics(snippet).filter(Diag::isError).map(Snippets::problem).toList();
    return problems.isEmpty() && snippet instanceof DeclarationSnippet declaration
        ? unresolved(declaration)
        : CellFailure.rejected(source, problems);
  }

  private CellFailure unresolved(DeclarationSnippet snippet) {
    return CellFailure.unresolved(snippet.source(), shell.unresolvedDependencies(snippet).toList());
  }

  private static CellFailure.Problem problem(Diag error) {
    return new CellFailure.Problem(
        error.getCode(),
        error.getMessage(Locale.ROOT),
        (int) error.getStartPosition(),
        (int) error.getEndPosition());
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
