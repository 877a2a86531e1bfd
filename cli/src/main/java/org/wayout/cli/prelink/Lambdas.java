package org.wayout.cli.prelink;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.MethodNode;

/**
 * Turns lambdas and method references into instances of {@link LambdaClass}es. Those that are
 * serializable, or have several interfaces, are left to Java.
 */
final class Lambdas {
  /** The lambdas of one kind share a class, since loading one costs more than choosing a case. */
  private record Kind(String nest, Type face, String method, Type signature) {}

  private final Map<String, ClassNode> classes;
  private final Map<Kind, LambdaClass> kinds = new LinkedHashMap<>();
  private final Map<String, ClassNode> hosts = new HashMap<>();

  /** Takes whole packages, by the names of their classes. */
  Lambdas(Map<String, ClassNode> classes) {
    this.classes = classes;
  }

  /** Tells whether the class had any. */
  boolean replaceIn(ClassNode type) {
    String nest = Objects.requireNonNullElse(type.nestHostClass, type.name);
    boolean changed = false;
    for (MethodNode method : type.methods) {
      for (AbstractInsnNode instruction : method.instructions.toArray()) {
        if (instruction instanceof InvokeDynamicInsnNode site
            && site.bsm.getOwner().equals("java/lang/invoke/LambdaMetafactory")
            && site.bsm.getName().equals("metafactory")) {
          Kind kind =
              new Kind(nest, Type.getReturnType(site.desc), site.name, (Type) site.bsmArgs[0]);
          method.instructions.insert(site, kinds.computeIfAbsent(kind, this::join).add(site));
          method.instructions.remove(site);
          changed = true;
        }
      }
    }
    return changed;
  }

  /** The new classes, and the hosts of the nests that they have joined. */
  List<ClassNode> finish() {
    List<ClassNode> all = new ArrayList<>(hosts.values());
    kinds.values().forEach(type -> all.add(type.finish()));
    return all;
  }

  /** As a member of the nest, the class may call the private methods that hold the bodies. */
  private LambdaClass join(Kind kind) {
    ClassNode host = Objects.requireNonNull(classes.get(kind.nest()), kind.nest());
    hosts.put(host.name, host);
    String name =
        host.name + "$$Lambdas" + (host.nestMembers == null ? 0 : host.nestMembers.size());
    host.visitNestMember(name);
    return new LambdaClass(name, host, kind.face(), kind.method(), kind.signature());
  }
}
