/** Who may call the routes. */
@NullMarked
package offcut.web.access;

import org.jspecify.annotations.NullMarked;
