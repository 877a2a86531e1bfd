/** Tells from its shape what each piece stands for. Internal. */
@NullMarked
package org.wayout.importer.shapes.roles;

import org.jspecify.annotations.NullMarked;
