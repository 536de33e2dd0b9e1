package qcs.kernel.eval;

import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.Multimap;
import java.io.File;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.net.MalformedURLException;
import java.net.URL;
import java.net.URLClassLoader;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import jdk.jshell.execution.LoaderDelegate;
import jdk.jshell.spi.ExecutionControl.ClassBytecodes;
import jdk.jshell.spi.ExecutionControl.ClassInstallException;
import jdk.jshell.spi.ExecutionControl.InternalException;
import jdk.jshell.spi.SPIResolutionException;

/** Loads the classes that JShell compiles, rewritten, and knows the variables in them. */
final class CellLoader extends URLClassLoader implements LoaderDelegate {
  private final CellRewriter rewriter = new CellRewriter();
  private final EarlierClasses earlier;
  private final Map<String, byte[]> undefined = new ConcurrentHashMap<>();
  private final Map<String, byte[]> rewritten = new HashMap<>();
  private final Map<String, Field> declarations = new HashMap<>();

  /** The binary name of the latest class of each name. */
  private final Map<String, String> latestClasses = new HashMap<>();

  /** The stubs that {@link #register} has held back, by their methods' names. */
  private final Multimap<String, MethodHandle> stubs = ArrayListMultimap.create();

  CellLoader(EarlierClasses earlier) {
    super(new URL[0], CellLoader.class.getClassLoader());
    this.earlier = earlier;
    setPackageAssertionStatus("REPL", true);
  }

  boolean callsAnOverload(String method) {
    return rewriter.callsAnOverload(method);
  }

  /** Makes the method fail, as it lacks a name that it uses. */
  void useStubs(String method) {
    stubs.removeAll(method).forEach(stub -> Linkage.DEFINITIONS.define(method, stub));
  }

  /** The field that the variable's latest declaration made. It has the type, but not the value. */
  Field declaration(String variable) {
    return Objects.requireNonNull(declarations.get(variable), variable);
  }

  /** Hands the value of one variable to another of the same type, and clears the first. */
  void move(String from, String to) {
    try {
      Field source = storage(from);
      storage(to).set(null, source.get(null));
      if (!source.getType().isPrimitive()) {
        source.set(null, null);
      }
    } catch (ReflectiveOperationException impossible) {
      throw new LinkageError("cannot assign " + to, impossible);
    }
  }

  private Field storage(String variable) throws ReflectiveOperationException {
    Class<?> home = loadClass(rewriter.home(variable, declaration(variable).getType()));
    Field field = home.getDeclaredField(variable);
    field.setAccessible(true);
    return field;
  }

  /** Whether a class that was compiled again would do just what the loaded one does. */
  boolean isUnchanged(ClassBytecodes compiled) {
    return Arrays.equals(rewriter.rewrite(compiled.bytecodes()), rewritten.get(compiled.name()));
  }

  @Override
  public void load(ClassBytecodes[] classes) throws ClassInstallException {
    boolean[] installed = new boolean[classes.length];
    try {
      Arrays.stream(classes).forEach(compiled -> rewriter.survey(compiled.bytecodes()));
      for (ClassBytecodes compiled : classes) {
        earlier.loaded(compiled);
        byte[] bytes = rewriter.rewrite(compiled.bytecodes());
        rewritten.put(compiled.name(), bytes);
        undefined.put(compiled.name(), bytes);
      }
      for (int i = 0; i < classes.length; i++) {
        Class<?> loaded = loadClass(classes[i].name());
        installed[i] = true;
        if (CellRewriter.isWrapper(loaded.getName())) {
          register(loaded);
        }
      }
    } catch (ReflectiveOperationException | LinkageError | RuntimeException failed) {
      throw new ClassInstallException("load: " + failed, installed);
    }
  }

  /**
   * A method that no longer compiles, because a type has changed, keeps its earlier code. That code
   * takes each value that fits, and refuses the others.
   */
  private void register(Class<?> wrapper) throws ReflectiveOperationException {
    for (Field field : wrapper.getDeclaredFields()) {
      if (!field.isSynthetic()) {
        declarations.put(field.getName(), field);
        Linkage.DEFINITIONS.define(storage(field.getName()));
      }
    }
    for (Class<?> type : wrapper.getDeclaredClasses()) {
      String replaced = latestClasses.put(type.getSimpleName(), type.getName());
      if (replaced != null) {
        Linkage.REPLACED_CLASSES.add(replaced);
      }
    }
    for (Method method : wrapper.getDeclaredMethods()) {
      String name = method.getName();
      if (method.isSynthetic() || name.equals("do_it$")) {
        continue;
      }
      method.setAccessible(true);
      MethodHandle handle = MethodHandles.lookup().unreflect(method).asFixedArity();
      stubs.get(name).removeIf(stub -> stub.type().equals(handle.type()));
      if (List.of(method.getExceptionTypes()).contains(SPIResolutionException.class)
          && Linkage.DEFINITIONS.has(name, handle.type())) {
        stubs.put(name, handle);
      } else {
        Linkage.DEFINITIONS.define(name, handle);
      }
    }
  }

  @Override
  public Class<?> findClass(String name) throws ClassNotFoundException {
    synchronized (getClassLoadingLock(name)) {
      Class<?> known = findLoadedClass(name);
      if (known != null) {
        return known;
      }
      byte[] bytes = undefined.remove(name);
      return bytes == null ? super.findClass(name) : defineClass(name, bytes, 0, bytes.length);
    }
  }

  @Override
  public void addToClasspath(String paths) throws InternalException {
    try {
      for (String path : paths.split(File.pathSeparator, -1)) {
        addURL(new File(path).toURI().toURL());
      }
    } catch (MalformedURLException failed) {
      throw new InternalException(failed.toString());
    }
  }

  @Override
  public void classesRedefined(ClassBytecodes[] classes) {
    // No class is ever redefined in place.
  }
}
