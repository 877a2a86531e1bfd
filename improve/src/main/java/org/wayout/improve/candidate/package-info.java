/** The changes that a building has room for, with their costs. */
@NullMarked
package org.wayout.improve.candidate;

import org.jspecify.annotations.NullMarked;
