/** What a command tells its caller besides its output: its progress and its exit status. */
@NullMarked
package offcut.cli.terminal;

import org.jspecify.annotations.NullMarked;
