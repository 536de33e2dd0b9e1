package qcs.kernel.eval;

import java.lang.invoke.CallSite;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.lang.invoke.MutableCallSite;
import java.lang.reflect.Method;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;

/** The notebook's methods. A lambda that was made earlier calls the latest, as in Python. */
final class LatestMethods {
  private record Signature(String name, MethodType type) {}

  private final Map<Signature, Method> methods = new HashMap<>();
  private final Map<Signature, MutableCallSite> sites = new HashMap<>();

  synchronized void define(Method method) throws IllegalAccessException {
    MethodType type = MethodType.methodType(method.getReturnType(), method.getParameterTypes());
    Signature signature = new Signature(method.getName(), type);
    methods.put(signature, method);
    MutableCallSite site = sites.get(signature);
    if (site != null) {
      site.setTarget(handle(method));
      MutableCallSite.syncAll(new MutableCallSite[] {site});
    }
  }

  synchronized CallSite site(String name, MethodType type) throws IllegalAccessException {
    Signature signature = new Signature(name, type);
    MutableCallSite site = sites.get(signature);
    if (site == null) {
      site = new MutableCallSite(handle(Objects.requireNonNull(methods.get(signature), name)));
      sites.put(signature, site);
    }
    return site;
  }

  private static MethodHandle handle(Method method) throws IllegalAccessException {
    method.setAccessible(true);
    return MethodHandles.lookup().unreflect(method).asFixedArity();
  }
}
