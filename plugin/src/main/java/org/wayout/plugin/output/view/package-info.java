/**
 * The plan view that the report and the workbench share. Its modules and styles are resources.
 * Internal to wayout.
 */
@NullMarked
package org.wayout.plugin.output.view;

import org.jspecify.annotations.NullMarked;
