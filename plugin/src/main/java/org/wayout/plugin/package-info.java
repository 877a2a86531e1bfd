/**
 * The supported Java API. Start at {@link org.wayout.plugin.Wayout}.
 *
 * <p>The public types of this one package keep working in every later release. All other packages,
 * its sub-packages among them, are internal and may change.
 */
@NullMarked
package org.wayout.plugin;

import org.jspecify.annotations.NullMarked;
