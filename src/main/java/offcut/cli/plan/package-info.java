/** {@code offcut plan}, and where its outputs go. */
@NullMarked
package offcut.cli.plan;

import org.jspecify.annotations.NullMarked;
