package qcs.kernel.eval;

import com.google.common.collect.Iterables;
import com.google.common.reflect.Reflection;
import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.lang.reflect.InvocationTargetException;
import java.net.URI;
import java.util.HashMap;
import java.util.Map;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import javax.tools.StandardJavaFileManager;
import javax.tools.StandardLocation;
import jdk.jshell.spi.ExecutionControl.ClassBytecodes;

/**
 * The user's classes that were defined again. A variable may still hold an instance of one, so the
 * compiler must see it as it was loaded, whereas JShell overwrites its own copy.
 */
final class EarlierClasses {
  private final Map<String, ClassBytecodes> loaded = new HashMap<>();
  private final Map<String, JavaFileObject> superseded = new HashMap<>();

  void loaded(ClassBytecodes compiled) {
    loaded.put(compiled.name(), compiled);
  }

  /** Keeps the wrapper that has this class, with all else in it, if it declares any class. */
  void supersede(String className) {
    String wrapper = className.replaceFirst("(\\$JShell\\$\\w+)\\$.*", "$1");
    for (ClassBytecodes compiled : loaded.values()) {
      if (compiled.name().startsWith(wrapper + "$") && loaded.containsKey(wrapper)) {
        superseded.put(compiled.name(), new LoadedFile(compiled));
        superseded.put(wrapper, new LoadedFile(loaded.get(wrapper)));
      }
    }
  }

  boolean isSuperseded(Class<?> type) {
    return superseded.containsKey(type.getName());
  }

  /** JShell lists this manager's files before its own, and the compiler takes the first. */
  StandardJavaFileManager addedTo(StandardJavaFileManager files) {
    return Reflection.newProxy(
        StandardJavaFileManager.class,
        (proxy, method, arguments) -> {
          if (method.getName().equals("inferBinaryName")
              && arguments[1] instanceof LoadedFile file) {
            return file.compiled.name();
          }
          try {
            Object result = method.invoke(files, arguments);
            return method.getName().equals("list")
                    && StandardLocation.CLASS_PATH.equals(arguments[0])
                    && "REPL".equals(arguments[1])
                ? Iterables.concat(superseded.values(), (Iterable<?>) result)
                : result;
          } catch (InvocationTargetException thrown) {
            throw thrown.getTargetException();
          }
        });
  }

  private static final class LoadedFile extends SimpleJavaFileObject {
    private final ClassBytecodes compiled;

    LoadedFile(ClassBytecodes compiled) {
      super(URI.create("loaded:///" + compiled.name().replace('.', '/') + ".class"), Kind.CLASS);
      this.compiled = compiled;
    }

    @Override
    public InputStream openInputStream() {
      return new ByteArrayInputStream(compiled.bytecodes());
    }
  }
}
