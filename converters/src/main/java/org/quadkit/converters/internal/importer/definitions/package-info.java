/** The classes of a mod, from the files that describe them to level editors. */
@NullMarked
package org.quadkit.converters.internal.importer.definitions;

import org.jspecify.annotations.NullMarked;
