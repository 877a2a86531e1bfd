/** What every reader of users' files needs: decoding, errors and suggestions. Internal. */
@NullMarked
package org.wayout.importer.input;

import org.jspecify.annotations.NullMarked;
