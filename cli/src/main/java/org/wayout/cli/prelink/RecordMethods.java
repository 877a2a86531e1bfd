package org.wayout.cli.prelink;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Label;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.commons.GeneratorAdapter;
import org.objectweb.asm.commons.Method;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.MethodNode;

/** Gives records a plain {@code equals} and {@code hashCode}, with the results of Java's own. */
final class RecordMethods {
  private static final Type OBJECT = Type.getType(Object.class);

  private RecordMethods() {}

  /** Tells whether the class had any such method left to Java. */
  static boolean spellOut(ClassNode type) {
    boolean changed = false;
    for (MethodNode method : type.methods) {
      for (AbstractInsnNode instruction : method.instructions.toArray()) {
        if (instruction instanceof InvokeDynamicInsnNode call
            && call.bsm.getOwner().equals("java/lang/runtime/ObjectMethods")
            && !call.name.equals("toString")) {
          replaceBody(method, Type.getObjectType(type.name), call);
          changed = true;
        }
      }
    }
    return changed;
  }

  private static void replaceBody(MethodNode method, Type record, InvokeDynamicInsnNode call) {
    // The record and the names of its fields come first.
    List<Handle> fields = Arrays.stream(call.bsmArgs).skip(2).map(Handle.class::cast).toList();
    method.instructions.clear();
    method.localVariables = null;
    GeneratorAdapter code = new GeneratorAdapter(method, method.access, method.name, method.desc);
    if (call.name.equals("equals")) {
      compare(code, record, fields);
    } else {
      hash(code, record, fields);
    }
  }

  private static void hash(GeneratorAdapter code, Type record, List<Handle> fields) {
    code.push(0);
    for (Handle field : fields) {
      Type type = Type.getType(field.getDesc());
      code.push(31);
      code.math(GeneratorAdapter.MUL, Type.INT_TYPE);
      code.loadThis();
      code.getField(record, field.getName(), type);
      code.invokeStatic(
          helper(type),
          new Method("hashCode", Type.INT_TYPE, new Type[] {Primitives.erased(type)}));
      code.math(GeneratorAdapter.ADD, Type.INT_TYPE);
    }
    code.returnValue();
  }

  private static void compare(GeneratorAdapter code, Type record, List<Handle> fields) {
    Label unequal = new Label();
    code.loadArg(0);
    code.instanceOf(record);
    code.ifZCmp(GeneratorAdapter.EQ, unequal);
    for (Handle field : fields) {
      Type type = Type.getType(field.getDesc());
      code.loadThis();
      code.getField(record, field.getName(), type);
      code.loadArg(0);
      code.checkCast(record);
      code.getField(record, field.getName(), type);
      if (Primitives.includes(type)) {
        code.invokeStatic(
            helper(type), new Method("compare", Type.INT_TYPE, new Type[] {type, type}));
        code.ifZCmp(GeneratorAdapter.NE, unequal);
      } else {
        code.invokeStatic(
            helper(type), new Method("equals", Type.BOOLEAN_TYPE, new Type[] {OBJECT, OBJECT}));
        code.ifZCmp(GeneratorAdapter.EQ, unequal);
      }
    }
    code.push(true);
    code.returnValue();
    code.mark(unequal);
    code.getDelegate().visitFrame(Opcodes.F_SAME, 0, null, 0, null);
    code.push(false);
    code.returnValue();
  }

  /** The class whose static methods hash and compare values of a type. */
  private static Type helper(Type type) {
    return Primitives.includes(type) ? Primitives.box(type) : Type.getType(Objects.class);
  }
}
