/** What a pack holds, in terms that no version owns: the types that the reader of each version returns. */
@NullMarked
package org.quadkit.converters.internal.pack.content;

import org.jspecify.annotations.NullMarked;
