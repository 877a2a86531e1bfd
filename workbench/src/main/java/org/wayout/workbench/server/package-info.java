/** The HTTP server, and who may ask it for what. */
@NullMarked
package org.wayout.workbench.server;

import org.jspecify.annotations.NullMarked;
