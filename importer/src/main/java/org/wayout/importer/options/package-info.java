/** What a user may say about how a drawing is read. Internal. */
@NullMarked
package org.wayout.importer.options;

import org.jspecify.annotations.NullMarked;
