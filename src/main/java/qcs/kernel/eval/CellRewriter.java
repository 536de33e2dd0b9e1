package qcs.kernel.eval;

import java.lang.invoke.CallSite;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.FieldVisitor;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/**
 * Changes the bytecode of a cell. JShell puts each variable and method in a class of its own, a
 * wrapper, and makes a new, empty one whenever something that it depends on changes. Here all
 * wrappers of a variable share the field of the first, as long as its erased type is the same.
 * Calls go to the latest definition of a method. Every loop and method looks for an interrupt.
 */
final class CellRewriter {
  private static final Pattern WRAPPER = Pattern.compile("REPL[./]\\$JShell\\$\\d+[A-Z]*");
  private static final String LINKAGE = Type.getInternalName(Linkage.class);
  private static final Handle LATEST_METHOD =
      new Handle(
          Opcodes.H_INVOKESTATIC,
          LINKAGE,
          "latestMethod",
          MethodType.methodType(
                  CallSite.class, MethodHandles.Lookup.class, String.class, MethodType.class)
              .toMethodDescriptorString(),
          false);

  /** Where a class file has the low byte of its major version. */
  private static final int VERSION_BYTE = 7;

  /** The wrapper that stores a variable, by the variable's name and descriptor. */
  private final Map<String, String> homes = new HashMap<>();

  static boolean isWrapper(String className) {
    return WRAPPER.matcher(className).matches();
  }

  /** The binary name of the class that stores the variable. */
  String home(String variable, Class<?> type) {
    return Objects.requireNonNull(homes.get(variable + ":" + Type.getDescriptor(type)))
        .replace('/', '.');
  }

  /** Learns of a class's variable. That comes before any class that uses it is rewritten. */
  void survey(byte[] bytes) {
    ClassReader reader = reader(bytes);
    String wrapper = reader.getClassName();
    if (isWrapper(wrapper)) {
      reader.accept(
          new ClassVisitor(Opcodes.ASM9) {
            @Override
            public @Nullable FieldVisitor visitField(
                int access, String name, String type, String signature, Object value) {
              if ((access & Opcodes.ACC_SYNTHETIC) == 0) {
                homes.putIfAbsent(name + ":" + type, wrapper);
              }
              return null;
            }
          },
          ClassReader.SKIP_CODE);
    }
  }

  byte[] rewrite(byte[] bytes) {
    ClassReader reader = reader(bytes);
    ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_MAXS);
    reader.accept(
        new ClassVisitor(Opcodes.ASM9, writer) {
          @Override
          public MethodVisitor visitMethod(
              int access, String name, String type, String signature, String[] thrown) {
            MethodVisitor code = super.visitMethod(access, name, type, signature, thrown);
            return new CodeRewriter(code, reader.getClassName(), name);
          }
        },
        0);
    byte[] rewritten = writer.toByteArray();
    rewritten[VERSION_BYTE] = bytes[VERSION_BYTE];
    return rewritten;
  }

  /** ASM refuses the classes of a Java later than itself, so it is shown an earlier version. */
  private static ClassReader reader(byte[] bytes) {
    byte[] copy = bytes.clone();
    copy[VERSION_BYTE] = (byte) Opcodes.V17;
    return new ClassReader(copy);
  }

  private final class CodeRewriter extends MethodVisitor {
    private final String ownClass;
    private final String method;
    private final Set<Label> passed = new HashSet<>();

    CodeRewriter(MethodVisitor code, String ownClass, String method) {
      super(Opcodes.ASM9, code);
      this.ownClass = ownClass;
      this.method = method;
    }

    @Override
    public void visitCode() {
      super.visitCode();
      // A class whose initialiser throws is broken for good.
      if (!method.equals("<clinit>")) {
        call("stopIfInterrupted");
      }
    }

    @Override
    public void visitLabel(Label label) {
      passed.add(label);
      super.visitLabel(label);
    }

    @Override
    public void visitJumpInsn(int opcode, Label target) {
      if (passed.contains(target)) {
        call("stopIfInterrupted");
      }
      super.visitJumpInsn(opcode, target);
    }

    @Override
    public void visitFieldInsn(int opcode, String owner, String name, String type) {
      String home = isWrapper(owner) ? homes.get(name + ":" + type) : null;
      if (home == null) {
        super.visitFieldInsn(opcode, owner, name, type);
        return;
      }
      boolean assigns = opcode == Opcodes.PUTSTATIC;
      if (assigns) {
        call("stopIfAbandoned");
      }
      if (Linkage.LOST.containsKey(name)) {
        super.visitLdcInsn(name);
        String guard = assigns ? "afterAssigning" : "beforeReading";
        super.visitMethodInsn(Opcodes.INVOKESTATIC, LINKAGE, guard, "(Ljava/lang/String;)V", false);
      }
      super.visitFieldInsn(opcode, home, name, type);
    }

    @Override
    public void visitMethodInsn(
        int opcode, String owner, String name, String type, boolean isInterface) {
      boolean ownWrapper = ownClass.equals(owner) || ownClass.startsWith(owner + "$");
      if (opcode == Opcodes.INVOKESTATIC && isWrapper(owner) && !ownWrapper) {
        super.visitInvokeDynamicInsn(name, type, LATEST_METHOD);
      } else {
        super.visitMethodInsn(opcode, owner, name, type, isInterface);
      }
    }

    private void call(String check) {
      super.visitMethodInsn(Opcodes.INVOKESTATIC, LINKAGE, check, "()V", false);
    }
  }
}
