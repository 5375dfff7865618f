/** The parts that routes are made of: calls, errors, lists and JSON. */
@NullMarked
package offcut.web.http;

import org.jspecify.annotations.NullMarked;
