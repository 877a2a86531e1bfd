package org.wayout.cli.prelink;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Label;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.commons.GeneratorAdapter;
import org.objectweb.asm.commons.Method;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.InsnList;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.LdcInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;

/**
 * One class for several lambdas with the same interface. An instance holds the number of its lambda
 * and the values that it captures, and its method has a case for each lambda.
 */
final class LambdaClass {
  private static final String NUMBER = "number";
  private static final Method CONSTRUCTOR = Method.getMethod("void <init>()");

  private final ClassNode type = new ClassNode();
  private final Type self;
  private final Type face;
  private final Method method;
  private final List<InvokeDynamicInsnNode> sites = new ArrayList<>();

  /** The names of its fields, and the signatures of its factories. */
  private final Set<String> members = new HashSet<>();

  LambdaClass(String name, ClassNode host, Type face, String method, Type signature) {
    this.face = face;
    this.method = new Method(method, signature.getDescriptor());
    self = Type.getObjectType(name);
    int access = Opcodes.ACC_FINAL | Opcodes.ACC_SUPER | Opcodes.ACC_SYNTHETIC;
    type.visit(
        host.version,
        access,
        name,
        null,
        "java/lang/Object",
        new String[] {face.getInternalName()});
    type.visitNestHost(host.name);
    type.visitField(Opcodes.ACC_FINAL, NUMBER, "I", null, null);
  }

  /** Takes on a lambda, and returns the code that makes it from its captured values. */
  InsnList add(InvokeDynamicInsnNode site) {
    Type[] captured =
        Arrays.stream(Type.getArgumentTypes(site.desc))
            .map(Primitives::erased)
            .toArray(Type[]::new);
    Type[] given =
        Stream.concat(Stream.of(captured), Stream.of(Type.INT_TYPE)).toArray(Type[]::new);
    Method factory = new Method("$of", face, given);
    if (members.add(factory.getDescriptor())) {
      Method constructor = new Method("<init>", Type.VOID_TYPE, given);
      addConstructor(constructor, captured);
      addFactory(factory, constructor);
    }
    InsnList code = new InsnList();
    code.add(new LdcInsnNode(sites.size()));
    code.add(
        new MethodInsnNode(
            Opcodes.INVOKESTATIC, type.name, factory.getName(), factory.getDescriptor()));
    sites.add(site);
    return code;
  }

  ClassNode finish() {
    GeneratorAdapter code = new GeneratorAdapter(Opcodes.ACC_PUBLIC, method, null, null, type);
    Label[] cases = Stream.generate(Label::new).limit(sites.size()).toArray(Label[]::new);
    code.loadThis();
    code.getField(self, NUMBER, Type.INT_TYPE);
    code.visitTableSwitchInsn(0, cases.length - 1, cases[0], cases);
    for (int i = 0; i < cases.length; i++) {
      code.mark(cases[i]);
      code.getDelegate().visitFrame(Opcodes.F_SAME, 0, null, 0, null);
      addCase(code, sites.get(i));
    }
    return type;
  }

  /** The fields are final, so that a lambda is as safe to share between threads as Java's own. */
  private void addConstructor(Method constructor, Type[] captured) {
    GeneratorAdapter code =
        new GeneratorAdapter(Opcodes.ACC_PRIVATE, constructor, null, null, type);
    code.loadThis();
    code.invokeConstructor(Type.getType(Object.class), CONSTRUCTOR);
    for (int i = 0; i < captured.length; i++) {
      String field = field(i, captured[i]);
      if (members.add(field)) {
        type.visitField(Opcodes.ACC_FINAL, field, captured[i].getDescriptor(), null, null);
      }
      code.loadThis();
      code.loadArg(i);
      code.putField(self, field, captured[i]);
    }
    code.loadThis();
    code.loadArg(captured.length);
    code.putField(self, NUMBER, Type.INT_TYPE);
    code.returnValue();
  }

  private void addFactory(Method factory, Method constructor) {
    GeneratorAdapter code = new GeneratorAdapter(Opcodes.ACC_STATIC, factory, null, null, type);
    code.newInstance(self);
    code.dup();
    code.loadArgs();
    code.invokeConstructor(self, constructor);
    code.returnValue();
  }

  private void addCase(GeneratorAdapter code, InvokeDynamicInsnNode site) {
    Handle target = (Handle) site.bsmArgs[1];
    Type declared = (Type) site.bsmArgs[2];
    Type owner = Type.getObjectType(target.getOwner());
    List<Type> wanted = new ArrayList<>(List.of(Type.getArgumentTypes(target.getDesc())));
    Type result = Type.getReturnType(target.getDesc());
    if (target.getTag() == Opcodes.H_NEWINVOKESPECIAL) {
      code.newInstance(owner);
      code.dup();
      result = owner;
    } else if (target.getTag() != Opcodes.H_INVOKESTATIC) {
      wanted.add(0, owner);
    }
    Type[] captured = Type.getArgumentTypes(site.desc);
    for (int i = 0; i < captured.length; i++) {
      Type stored = Primitives.erased(captured[i]);
      code.loadThis();
      code.getField(self, field(i, stored), stored);
      Primitives.convert(code, stored, captured[i]);
    }
    Type[] arguments = declared.getArgumentTypes();
    for (int i = 0; i < arguments.length; i++) {
      code.loadArg(i);
      Primitives.convert(code, method.getArgumentTypes()[i], arguments[i]);
      Primitives.convert(code, arguments[i], wanted.get(captured.length + i));
    }
    code.visitMethodInsn(
        opcode(target),
        target.getOwner(),
        target.getName(),
        target.getDesc(),
        target.isInterface());
    if (!method.getReturnType().equals(Type.VOID_TYPE)) {
      Primitives.convert(code, result, method.getReturnType());
    }
    code.returnValue();
  }

  /** A nestmate calls a private method as it would any other. */
  private static int opcode(Handle target) {
    return switch (target.getTag()) {
      case Opcodes.H_INVOKESTATIC -> Opcodes.INVOKESTATIC;
      case Opcodes.H_NEWINVOKESPECIAL -> Opcodes.INVOKESPECIAL;
      default -> target.isInterface() ? Opcodes.INVOKEINTERFACE : Opcodes.INVOKEVIRTUAL;
    };
  }

  private static String field(int position, Type type) {
    return "captured" + position + type.getDescriptor().charAt(0);
  }
}
