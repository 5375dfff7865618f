/** The commands that work on a history of orders: {@code simulate} and {@code calibrate}. */
@NullMarked
package offcut.cli.history;

import org.jspecify.annotations.NullMarked;
