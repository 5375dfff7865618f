/** Export and import of the whole state. */
@NullMarked
package offcut.streams.backup;

import org.jspecify.annotations.NullMarked;
