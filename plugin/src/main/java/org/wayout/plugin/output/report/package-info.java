/** The HTML report. Its template, script and styles are resources. Internal to wayout. */
@NullMarked
package org.wayout.plugin.output.report;

import org.jspecify.annotations.NullMarked;
