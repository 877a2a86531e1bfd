package org.wayout.plugin.output.report;

import com.samskivert.mustache.DefaultCollector;
import java.lang.reflect.Method;
import org.jspecify.annotations.Nullable;

/**
 * Finds a template's values under their own names only. For each name that a value lacks, the
 * library would also try bean getters, which records do not have and which are slow to rule out.
 */
final class ExactNames extends DefaultCollector {
  @Override
  protected @Nullable Method getMethodOn(Class<?> type, String name) {
    for (Method method : type.getDeclaredMethods()) {
      if (method.getName().equals(name) && method.getParameterCount() == 0) {
        return super.getMethodOn(type, name);
      }
    }
    return null;
  }
}
