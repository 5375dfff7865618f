/** The TOP job, which answers recalibration requests outside the stream threads. */
@NullMarked
package offcut.streams.top;

import org.jspecify.annotations.NullMarked;
