package qcs.kernel.eval;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** Why a cell stopped. If its code threw something, that is the cause. */
public final class CellFailure extends Exception {
  private static final long serialVersionUID = 1;

  /** The ways in which a cell can stop. */
  public enum Reason {
    /** The compiler rejected the snippet: see {@link #errors}. */
    REJECTED,
    /** The cell ends in the middle of a snippet. */
    INCOMPLETE,
    /** The snippet, or a method that it called, uses {@link #unresolved} names. */
    UNRESOLVED,
    /** The snippet threw, or a magic did, or the display of the cell's value. */
    THROWN,
    /** The user interrupted it. */
    INTERRUPTED
  }

  /** An error from the compiler, with its code. Its positions are in the snippet, or are -1. */
  public record CompileError(String code, String message, int start, int end) {}

  private final Reason reason;
  private final String snippet;
  private final transient List<CompileError> errors;
  private final transient List<String> unresolved;

  private CellFailure(
      Reason reason,
      String snippet,
      List<CompileError> errors,
      List<String> unresolved,
      @Nullable Throwable cause) {
    super(cause == null ? reason + ": " + snippet.strip() + " " + errors : cause.toString(), cause);
    this.reason = reason;
    this.snippet = snippet;
    this.errors = errors;
    this.unresolved = unresolved;
  }

  /** A snippet that the compiler rejected. */
  public static CellFailure rejected(String snippet, List<CompileError> errors) {
    return new CellFailure(Reason.REJECTED, snippet, errors, List.of(), null);
  }

  /** The rest of a cell that is no whole snippet. */
  public static CellFailure incomplete(String rest) {
    return new CellFailure(Reason.INCOMPLETE, rest, List.of(), List.of(), null);
  }

  /** A declaration that uses what does not exist, in JShell's words: "variable x", "class Foo". */
  public static CellFailure unresolved(String declaration, List<String> names) {
    return new CellFailure(Reason.UNRESOLVED, declaration, List.of(), names, null);
  }

  /** A snippet that threw. */
  public static CellFailure thrown(String snippet, Throwable cause) {
    return new CellFailure(Reason.THROWN, snippet, List.of(), List.of(), cause);
  }

  /** A snippet that was interrupted. */
  public static CellFailure interrupted(String snippet) {
    return new CellFailure(Reason.INTERRUPTED, snippet, List.of(), List.of(), null);
  }

  /** How the cell stopped. */
  public Reason reason() {
    return reason;
  }

  /** The source at fault, as the user wrote it. */
  public String snippet() {
    return snippet;
  }

  /** The compiler's errors, without its warnings. */
  public List<CompileError> errors() {
    return errors;
  }

  /** The names that do not exist. */
  public List<String> unresolved() {
    return unresolved;
  }
}
