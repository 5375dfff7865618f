/** The bytes of the stored state and of the internal topics, in every released format. */
@NullMarked
package offcut.streams.format;

import org.jspecify.annotations.NullMarked;
