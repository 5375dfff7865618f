/** The routes, one class for each subject. */
@NullMarked
package offcut.web.routes;

import org.jspecify.annotations.NullMarked;
