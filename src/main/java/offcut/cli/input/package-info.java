/** The flags that make jobs and histories of a user's files. */
@NullMarked
package offcut.cli.input;

import org.jspecify.annotations.NullMarked;
