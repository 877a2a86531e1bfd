/**
 * A client of BIMserver's JSON API. Every failure that the user can mend is an {@link
 * org.wayout.importer.input.InputException} whose text holds no password or token.
 */
@NullMarked
package org.wayout.importer.bimserver;

import org.jspecify.annotations.NullMarked;
