package qcs.kernel.eval;

import static org.objectweb.asm.Opcodes.*;

import java.lang.invoke.CallSite;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import jdk.jshell.spi.SPIResolutionException;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.JumpInsnNode;
import org.objectweb.asm.tree.LabelNode;
import org.objectweb.asm.tree.LdcInsnNode;
import org.objectweb.asm.tree.LineNumberNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;
import qcs.kernel.eval.Reference.Access;

/**
 * Changes the bytecode of a cell. JShell puts each variable and method in a class of its own, a
 * wrapper, and makes a new, empty one whenever something that it depends on changes. Here all
 * wrappers of a variable share the field of the first, as long as its erased type is the same. Each
 * reference goes through {@link Definitions}. Every loop and method looks for an interrupt.
 */
final class CellRewriter {
  /** A wrapper that holds several overloads has the numbers of all. */
  private static final Pattern WRAPPER = Pattern.compile("REPL[./]\\$JShell\\$(?:_?\\d+[A-Z]*)+");

  private static final Pattern USER_CLASS =
      Pattern.compile("(" + WRAPPER + ")\\$(\\p{L}[^$]*)(?:\\$.*)?");
  private static final String LINKAGE = Type.getInternalName(Linkage.class);

  /** JShell replaces the body of a method that does not compile by a stub that throws this. */
  private static final String STUB_FAILURE = Type.getInternalName(SPIResolutionException.class);

  private static final Handle LINK =
      new Handle(
          H_INVOKESTATIC,
          LINKAGE,
          "link",
          MethodType.methodType(
                  CallSite.class,
                  MethodHandles.Lookup.class,
                  String.class,
                  MethodType.class,
                  String.class,
                  int.class,
                  int.class)
              .toMethodDescriptorString(),
          false);

  /** Where a class file has the low byte of its major version. */
  private static final int VERSION_BYTE = 7;

  /** The wrapper that stores a variable, by the variable's name and descriptor. */
  private final Map<String, String> homes = new HashMap<>();

  /** The methods that call an overload of themselves. */
  private final Set<String> delegating = new HashSet<>();

  static boolean isWrapper(String className) {
    return WRAPPER.matcher(className).matches();
  }

  /** The binary name of the class that stores the variable. */
  String home(String variable, Class<?> type) {
    return Objects.requireNonNull(homes.get(variable + ":" + Type.getDescriptor(type)))
        .replace('/', '.');
  }

  /** Whether a method of this name that was loaded since the last question calls an overload. */
  boolean callsAnOverload(String method) {
    return delegating.remove(method);
  }

  /** Learns of a class's variable. That comes before any class that uses it is rewritten. */
  void survey(byte[] bytes) {
    ClassNode type = read(bytes);
    if (isWrapper(type.name)) {
      type.fields.stream()
          .filter(field -> (field.access & ACC_SYNTHETIC) == 0)
          .forEach(field -> homes.putIfAbsent(field.name + ":" + field.desc, type.name));
    }
  }

  byte[] rewrite(byte[] bytes) {
    ClassNode type = read(bytes);
    type.methods.forEach(method -> new MethodRewriter(type.name, method).rewrite());
    ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_MAXS);
    type.accept(writer);
    byte[] rewritten = writer.toByteArray();
    rewritten[VERSION_BYTE] = bytes[VERSION_BYTE];
    return rewritten;
  }

  /** ASM refuses the classes of a Java later than itself, so it is shown an earlier version. */
  private static ClassNode read(byte[] bytes) {
    byte[] copy = bytes.clone();
    copy[VERSION_BYTE] = (byte) V17;
    ClassNode type = new ClassNode();
    new ClassReader(copy).accept(type, 0);
    return type;
  }

  private final class MethodRewriter {
    private final String ownClass;
    private final MethodNode method;
    private final AbstractInsnNode[] code;
    private final boolean divides;
    private final boolean multiplies;

    /** A class whose initialiser throws is broken for good, so that gets no checks. */
    private final boolean mayThrow;

    MethodRewriter(String ownClass, MethodNode method) {
      this.ownClass = ownClass;
      this.method = method;
      code = method.instructions.toArray();
      divides =
          Arrays.stream(code).anyMatch(at -> at.getOpcode() == IDIV || at.getOpcode() == LDIV);
      multiplies = Arrays.stream(code).anyMatch(at -> at.getOpcode() == IMUL);
      mayThrow = !method.name.equals("<clinit>");
    }

    void rewrite() {
      if (code.length > 0 && mayThrow) {
        callBefore(code[0], "stopIfInterrupted", "()V");
      }
      Set<LabelNode> passed = new HashSet<>();
      for (AbstractInsnNode at : code) {
        if (at instanceof LabelNode label) {
          passed.add(label);
        } else if (at instanceof JumpInsnNode jump && passed.contains(jump.label)) {
          callBefore(at, "stopIfInterrupted", "()V");
        } else if (at instanceof FieldInsnNode field
            && (at.getOpcode() == GETSTATIC || at.getOpcode() == PUTSTATIC)) {
          rewriteField(field);
        } else if (at instanceof MethodInsnNode call
            && (at.getOpcode() == INVOKESTATIC || call.name.equals("<init>"))) {
          rewriteCall(call);
        }
      }
    }

    private void rewriteField(FieldInsnNode field) {
      String home = isWrapper(field.owner) ? homes.get(field.name + ":" + field.desc) : null;
      if (home == null) {
        requireLatest(field, field.owner);
      } else if (field.getOpcode() == GETSTATIC) {
        link(field, Access.READ, field.name, "()" + field.desc);
      } else {
        callBefore(field, "stopIfAbandoned", "()V");
        link(field, Access.ASSIGN, field.name, "(" + field.desc + ")V");
      }
    }

    private void rewriteCall(MethodInsnNode call) {
      if (call.owner.equals(STUB_FAILURE)) {
        method.exceptions.add(STUB_FAILURE);
        String descriptor = "(Ljava/lang/Throwable;Ljava/lang/String;)Ljava/lang/Throwable;";
        String name = method.name.equals("<init>") ? "A constructor" : method.name;
        callBefore(call.getNext(), "uncompiled", descriptor, name);
      } else if (!isWrapper(call.owner) || call.getOpcode() != INVOKESTATIC) {
        requireLatest(call, call.owner);
      } else {
        boolean isOverload = call.name.equals(method.name) && !call.desc.equals(method.desc);
        if (isOverload) {
          delegating.add(call.name);
        }
        if (isOverload || !isOwn(call.owner)) {
          link(call, Access.CALL, call.name, call.desc);
        }
      }
    }

    private void requireLatest(AbstractInsnNode use, String owner) {
      Matcher type = USER_CLASS.matcher(owner);
      if (mayThrow && type.matches() && !isOwn(type.group(1))) {
        String binaryName = type.group(1).replace('/', '.') + "$" + type.group(2);
        String descriptor = "(Ljava/lang/String;Ljava/lang/String;)V";
        callBefore(use, "requireLatest", descriptor, binaryName, type.group(2));
      }
    }

    private boolean isOwn(String wrapper) {
      return ownClass.equals(wrapper) || ownClass.startsWith(wrapper + "$");
    }

    /**
     * Where the code at once widens a number, or returns it as an object, the site gives the wider
     * type itself. A whole number that has become a decimal then fits.
     */
    private void link(AbstractInsnNode reference, Access access, String name, String descriptor) {
      Type result = Type.getReturnType(descriptor);
      AbstractInsnNode next = after(reference);
      Type wider = result.equals(Type.VOID_TYPE) ? null : widening(next);
      if (wider != null) {
        method.instructions.remove(next);
      }
      String type =
          Type.getMethodDescriptor(
              Objects.requireNonNullElse(wider, result), Type.getArgumentTypes(descriptor));
      method.instructions.set(
          reference,
          new InvokeDynamicInsnNode(
              name, type, LINK, access.name(), divides ? 1 : 0, multiplies ? 1 : 0));
    }

    private @Nullable Type widening(AbstractInsnNode next) {
      Type object = Type.getType(Object.class);
      if (next instanceof MethodInsnNode box
          && box.name.equals("valueOf")
          && box.desc.matches("\\([IJD]\\)Ljava/lang/(Integer|Long|Double);")
          && after(next).getOpcode() == ARETURN
          && Type.getReturnType(method.desc).equals(object)) {
        return object;
      }
      return next.getOpcode() == I2D || next.getOpcode() == L2D ? Type.DOUBLE_TYPE : null;
    }

    /** The next instruction; or a frame, where other paths join this one. */
    private static AbstractInsnNode after(AbstractInsnNode instruction) {
      AbstractInsnNode next = instruction.getNext();
      while (next instanceof LabelNode || next instanceof LineNumberNode) {
        next = next.getNext();
      }
      return next;
    }

    private void callBefore(AbstractInsnNode at, String name, String descriptor, String... texts) {
      for (String text : texts) {
        method.instructions.insertBefore(at, new LdcInsnNode(text));
      }
      method.instructions.insertBefore(
          at, new MethodInsnNode(INVOKESTATIC, LINKAGE, name, descriptor, false));
    }
  }
}
