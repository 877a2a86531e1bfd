/** The scenario file: every key is parsed, checked and written here. Internal. */
@NullMarked
package org.wayout.scenario.file;

import org.jspecify.annotations.NullMarked;
