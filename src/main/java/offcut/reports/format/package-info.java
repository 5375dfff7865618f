/** Numbers and columns as the reports print them. */
@NullMarked
package offcut.reports.format;

import org.jspecify.annotations.NullMarked;
