/** The committed state of all partitions, for readers. */
@NullMarked
package offcut.streams.view;

import org.jspecify.annotations.NullMarked;
