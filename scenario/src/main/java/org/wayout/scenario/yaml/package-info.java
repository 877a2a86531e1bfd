/**
 * Users' YAML, whatever it is for: values that know their lines, and changes in place. Internal.
 */
@NullMarked
package org.wayout.scenario.yaml;

import org.jspecify.annotations.NullMarked;
